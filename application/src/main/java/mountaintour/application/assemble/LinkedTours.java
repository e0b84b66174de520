package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
 * Converts the input's links between trips, which say that one vehicle takes one trip and then
 * another, into links between tours.
 *
 * <p>A trip may give several tours. Each tour of the first trip is linked to the earliest tour of
 * the second trip that leaves after it has arrived, which may belong to the next day's service.
 */
final class LinkedTours {

  // A longer wait that crosses into another day means that the next tour really leaves too early.
  private static final long MAX_WAIT_SECONDS = 12 * 3600;

  private final TimetableDraft draft;
  private final boolean once;
  private final List<TourLink> links = new ArrayList<>();
  private final Set<EntryLink> branchingLinks = new LinkedHashSet<>();
  private final Set<EntryLink> infeasibleLinks = new LinkedHashSet<>();

  /** A link between two tours, with the link between trips that it comes from. */
  private record TourLink(int from, int to, EntryLink source) {}

  LinkedTours(TimetableDraft draft, boolean once) {
    this.draft = draft;
    this.once = once;
    Set<List<Integer>> seen = new HashSet<>();
    for (EntryLink link : draft.links()) {
      if (seen.add(List.of(link.from(), link.to()))) {
        linkToursOf(link);
      }
    }
    dropBranchingLinks();
  }

  void addTo(Timetable.Builder builder) {
    for (TourLink link : links) {
      builder.link(link.from(), link.to());
    }
  }

  /**
   * Returns warnings about the links that were dropped, either because they are not one to one or
   * because no vehicle can follow them.
   *
   * @param built the finished timetable, which omits any link whose second tour cannot be reached
   *     in time
   */
  List<Note> warnings(Timetable built) {
    Set<EntryLink> dropped = new LinkedHashSet<>(infeasibleLinks);
    for (TourLink link : links) {
      if (built.linkedTo(link.from()).isEmpty()) {
        dropped.add(link.source());
      }
    }
    List<Note> warnings = new ArrayList<>();
    addWarning(
        branchingLinks,
        "would split or join trains, which one vehicle cannot do, so the trips are not linked. Link trips one to one.",
        warnings);
    addWarning(
        dropped,
        "cannot be run, so the trips are not linked. The next trip leaves too soon, leaves from a camp that cannot be reached in time, or is in another part. Check the times, --within and --per",
        warnings);
    return warnings;
  }

  private static void addWarning(Set<EntryLink> faulty, String problem, List<Note> warnings) {
    if (!faulty.isEmpty()) {
      EntryLink first = Collections.min(faulty, Comparator.comparingLong(EntryLink::line));
      String subject =
          faulty.size() == 1 ? "this link" : "this link and " + (faulty.size() - 1) + " more";
      warnings.add(Note.warning(first.line(), first.section() + ": " + subject + " " + problem));
    }
  }

  /**
   * Links the tours of the two trips that {@code link} joins. A trip has several tours in a weekly
   * timetable or when it runs at a frequency, and some of those tours may then stay unlinked.
   */
  private void linkToursOf(EntryLink link) {
    NavigableMap<Long, Integer> departures = new TreeMap<>();
    for (int tour = draft.firstTour(link.to()); tour < draft.firstTour(link.to() + 1); tour++) {
      departures.put(Math.floorMod(draft.departure(tour), (long) draft.period()), tour);
    }
    Map<Integer, Integer> predecessors = new TreeMap<>();
    Map<Integer, Long> waits = new HashMap<>();
    for (int tour = draft.firstTour(link.from()); tour < draft.firstTour(link.from() + 1); tour++) {
      long arrival = draft.departure(tour) + draft.duration(link.from());
      long arrivalInPeriod = Math.floorMod(arrival, (long) draft.period());
      Map.Entry<Long, Integer> next =
          Objects.requireNonNullElse(
              departures.ceilingEntry(arrivalInPeriod), departures.firstEntry());
      long wait = Math.floorMod(next.getKey() - arrivalInPeriod, (long) draft.period());
      boolean laterThatDay =
          !draft.isWeekly() && draft.departure(next.getValue()) == arrival + wait;
      if ((wait <= MAX_WAIT_SECONDS || laterThatDay)
          && wait < waits.getOrDefault(next.getValue(), Long.MAX_VALUE)) {
        waits.put(next.getValue(), wait);
        predecessors.put(next.getValue(), tour);
      }
    }
    if (predecessors.isEmpty()) {
      infeasibleLinks.add(link);
    }
    predecessors.forEach(
        (next, tour) -> {
          // A timetable that runs once has no next day for a link to lead into.
          if (!once || draft.departure(next) > draft.departure(tour)) {
            links.add(new TourLink(tour, next, link));
          }
        });
  }

  /**
   * Drops every link that shares its first tour or its second tour with another link, because one
   * vehicle cannot split or join.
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
        branchingLinks.add(link.source());
      }
    }
  }
}
