package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.Note;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Timetable;

/**
 * Works out which tours one vehicle must run in a row. The input may say that the vehicle of trip A
 * goes on to run trip B. This class turns that statement into links between tours.
 *
 * <p>A trip may depart several times, and each departure is one tour. For example, if A arrives at
 * 9:00 and 10:00, and B leaves at 9:05 and 10:05, there are two links. A link may also lead to a
 * tour on the following day.
 */
final class LinkedTours {

  // If the next tour leaves on another day and more than this long after the arrival, then the
  // input really meant the previous departure, which leaves too early to be linked.
  private static final long MAX_WAIT_SECONDS = 12 * 3600;

  private static final String BRANCHES =
      "would split or join trains, which one vehicle cannot do, so the trips are not linked. Link trips one to one.";
  private static final String CANNOT_BE_RUN =
      "cannot be run, so the trips are not linked. The next trip leaves too soon, leaves from a camp that cannot be reached in time, or is in another part. Check the times, --within and --per";
  private static final String PASSES_THE_END =
      "would lead into the next day, which a timetable taken once does not have, so the trips are not linked. Use fleet --week with a week that has both days.";

  private static final String BREAKS_A_BLOCK =
      "would break a kept block, so the trips are not linked. Correct the link or the block ids.";

  private final TimetableDraft draft;
  private final boolean once;
  private final Map<Integer, Integer> keptLinks;
  private final Set<TourLink> links = new LinkedHashSet<>();
  private final Map<String, Set<EntryLink>> droppedByProblem = new LinkedHashMap<>();

  /**
   * A requirement that the vehicle of tour {@code from} runs tour {@code to} next.
   *
   * @param source the statement in the input that the requirement comes from
   */
  private record TourLink(int from, int to, EntryLink source) {}

  /**
   * Finds the pairs of tours in {@code draft} that one vehicle must run one after the other.
   *
   * @param once whether the timetable runs only once, instead of repeating
   * @param keptLinks further pairs, from {@code --keep-blocks}: each tour maps to the next tour
   *     with the same block id. If they contradict a pair in {@code draft}, that pair is dropped.
   */
  LinkedTours(TimetableDraft draft, boolean once, Map<Integer, Integer> keptLinks) {
    this.keptLinks = keptLinks;
    this.draft = draft;
    this.once = once;
    Set<List<Integer>> seen = new HashSet<>();
    for (EntryLink link : draft.links()) {
      if (seen.add(List.of(link.from(), link.to()))) {
        linkToursOf(link);
      }
    }
    dropBranchingLinks();
    dropLinksIntoKeptBlocks();
  }

  void addTo(Timetable.Builder builder) {
    for (Map.Entry<Integer, Integer> link : keptLinks.entrySet()) {
      builder.link(link.getKey(), link.getValue());
    }
    for (TourLink link : links) {
      builder.link(link.from(), link.to());
    }
  }

  /**
   * Returns warnings about links that had to be ignored. A link requires one vehicle to run two
   * given tours in a row. It is ignored if the vehicle cannot reach the second tour in time. Links
   * are also ignored if they conflict, as when one tour is linked to two different next tours.
   *
   * @param built the finished timetable, which contains only the links that can be run
   */
  List<Note> warnings(Timetable built) {
    for (TourLink link : links) {
      if (built.linkedTo(link.from()).isEmpty()) {
        drop(link.source(), CANNOT_BE_RUN);
      }
    }
    List<Note> warnings = new ArrayList<>();
    droppedByProblem.forEach((problem, dropped) -> warnings.add(warning(dropped, problem)));
    return warnings;
  }

  private void drop(EntryLink link, String problem) {
    droppedByProblem.computeIfAbsent(problem, key -> new HashSet<>()).add(link);
  }

  private static Note warning(Set<EntryLink> dropped, String problem) {
    EntryLink first = Collections.min(dropped, Comparator.comparingLong(EntryLink::line));
    String more = dropped.size() == 1 ? "" : "and " + (dropped.size() - 1) + " more ";
    return Note.warning(first.line(), first.section() + ": this link " + more + problem);
  }

  /**
   * Links the tours of two trips, where the input says that the first trip continues as the second.
   * Each trip may run several times, such as on each day of the week. Each arrival of the first
   * trip is then linked to the next departure of the second on the same service day, or else to one
   * that follows within 12 hours. Any tours left over stay unlinked.
   */
  private void linkToursOf(EntryLink link) {
    NavigableMap<Long, Integer> departures = new TreeMap<>();
    Map<Integer, NavigableMap<Long, Integer>> departuresByDay = new HashMap<>();
    for (int tour = draft.firstTour(link.to()); tour < draft.firstTour(link.to() + 1); tour++) {
      departures.put(Math.floorMod(draft.departure(tour), (long) draft.period()), tour);
      departuresByDay
          .computeIfAbsent(draft.serviceDay(tour), day -> new TreeMap<>())
          .put(draft.departure(tour), tour);
    }
    Map<Integer, Integer> predecessors = new TreeMap<>();
    Map<Integer, Long> waits = new HashMap<>();
    for (int tour = draft.firstTour(link.from()); tour < draft.firstTour(link.from() + 1); tour++) {
      long arrival = draft.departure(tour) + draft.duration(link.from());
      Map.Entry<Long, Integer> sameDay =
          departuresByDay
              .getOrDefault(draft.serviceDay(tour), Collections.emptyNavigableMap())
              .ceilingEntry(arrival);
      Map.Entry<Long, Integer> soonest =
          Objects.requireNonNullElse(
              departures.ceilingEntry(Math.floorMod(arrival, (long) draft.period())),
              departures.firstEntry());
      int next = Objects.requireNonNullElse(sameDay, soonest).getValue();
      long wait = Math.floorMod(draft.departure(next) - arrival, (long) draft.period());
      if ((sameDay != null || wait <= MAX_WAIT_SECONDS)
          && wait < waits.getOrDefault(next, Long.MAX_VALUE)) {
        waits.put(next, wait);
        predecessors.put(next, tour);
      }
    }
    if (predecessors.isEmpty()) {
      drop(link, CANNOT_BE_RUN);
    } else if (once) {
      // A timetable that runs once has no next day for a link to lead into.
      predecessors
          .entrySet()
          .removeIf(pair -> draft.departure(pair.getKey()) <= draft.departure(pair.getValue()));
      if (predecessors.isEmpty()) {
        drop(link, PASSES_THE_END);
      }
    }
    predecessors.forEach((next, tour) -> links.add(new TourLink(tour, next, link)));
  }

  /**
   * Drops links that conflict with each other. A link requires one vehicle to run two given tours
   * in a row. If tour A is linked to both B and C, the vehicle would have to split in two, so both
   * links are dropped. The same applies if both A and B are linked to C.
   */
  private void dropBranchingLinks() {
    Map<Integer, Integer> outDegrees = new HashMap<>();
    Map<Integer, Integer> inDegrees = new HashMap<>();
    for (TourLink link : links) {
      outDegrees.merge(link.from(), 1, Integer::sum);
      inDegrees.merge(link.to(), 1, Integer::sum);
    }
    List<TourLink> all = List.copyOf(links);
    links.clear();
    for (TourLink link : all) {
      if (outDegrees.getOrDefault(link.from(), 0) + inDegrees.getOrDefault(link.to(), 0) == 2) {
        links.add(link);
      } else {
        drop(link.source(), BRANCHES);
      }
    }
  }

  /** Drops the links that a kept block already makes, and those that would break a kept block. */
  private void dropLinksIntoKeptBlocks() {
    Set<Integer> followers = new HashSet<>(keptLinks.values());
    for (Iterator<TourLink> all = links.iterator(); all.hasNext(); ) {
      TourLink link = all.next();
      if (keptLinks.containsKey(link.from()) || followers.contains(link.to())) {
        all.remove();
        if (!Objects.equals(keptLinks.get(link.from()), link.to())) {
          drop(link.source(), BREAKS_A_BLOCK);
        }
      }
    }
  }
}
