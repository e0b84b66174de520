package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.report.TerminalTimes;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;

/**
 * The tours of one kind of day, taken once. It tells whether they can follow each other as blocks
 * would have them.
 */
final class ServiceDay {
  private final DayType kind;
  private final FindFleetUseCase fleets;
  private final Timetable timetable;
  private final TerminalTimes times;
  private final List<Note> notes;
  private final List<Succession> links = new ArrayList<>(); // the feed's, as far as they can be run
  // A timetable remembers even the links that it has dropped, and allows their tours no others.
  private final Timetable withoutLinks;

  /**
   * A day that is run in blocks.
   *
   * @param fleet the smallest that keeps to all successions but the broken ones
   * @param broken those that cannot be run, that overlap, or that would part linked trips
   */
  record Trial(Fleet fleet, List<Succession> broken) {}

  /** Uses up the draft. */
  ServiceDay(
      DayType kind,
      TimetableDraft draft,
      AssignBlocksUseCase.Request request,
      FindFleetUseCase fleets)
      throws InputException {
    this.kind = kind;
    this.fleets = fleets;
    TimetableReader.Draft asked = asked(draft, request);
    notes = asked.notes();
    Case built = built(asked);
    timetable = built.timetable();
    times = TerminalTimes.of(built);
    for (int tour = 0; tour < timetable.tours(); tour++) {
      if (timetable.linkedTo(tour).isPresent()) {
        links.add(new Succession(tour, timetable.linkedTo(tour).getAsInt()));
      }
    }
    boolean hasLinks = !draft.links().isEmpty();
    draft.clearLinks();
    withoutLinks = hasLinks ? built(asked(draft, request)).timetable() : timetable;
  }

  private static TimetableReader.Draft asked(
      TimetableDraft draft, AssignBlocksUseCase.Request request) {
    return new PendingCase(draft, request.options()).asking(request.question(), Set.of());
  }

  private Case built(TimetableReader.Draft draft) throws InputException {
    try {
      return draft.build();
    } catch (InputException e) {
      throw kind.prefixProblems(e);
    }
  }

  DayType kind() {
    return kind;
  }

  Timetable timetable() {
    return timetable;
  }

  TerminalTimes times() {
    return times;
  }

  List<Note> notes() {
    return notes;
  }

  List<Succession> links() {
    return Collections.unmodifiableList(links);
  }

  String tripId(int tour) {
    return times.names().tour(tour);
  }

  Fleet smallestFleet() {
    return fleets.findFleet(timetable);
  }

  /**
   * Links the tours of each succession, and finds that fleet. The domain drops a link that no empty
   * run allows. It gives the others no turn, so where a vehicle waits less than its turn, the fleet
   * is found again without that link.
   */
  Trial tryOut(List<Succession> wanted) throws InputException {
    Set<Succession> linked = new LinkedHashSet<>(links);
    linked.addAll(besideLinks(wanted));
    Timetable chained = linking(linked);
    linked.removeIf(pair -> chained.linkedTo(pair.tour()).isEmpty());
    Fleet fleet = fleets.findFleet(chained);
    long[] waits = waitsBefore(fleet);
    if (linked.removeIf(pair -> waits[pair.next()] < timetable.turn(pair.tour()))) {
      fleet = fleets.findFleet(linking(linked));
    }
    return new Trial(
        fleet, wanted.stream().filter(pair -> !linked.contains(pair) || overlap(pair)).toList());
  }

  boolean overlap(Succession pair) {
    return times.overlap(pair.tour(), pair.next());
  }

  /** Those that do not overlap, and that take the place of none of the feed's links. */
  private List<Succession> besideLinks(List<Succession> wanted) {
    BitSet followers = new BitSet();
    links.forEach(link -> followers.set(link.next()));
    return wanted.stream()
        .filter(
            pair ->
                timetable.linkedTo(pair.tour()).isEmpty()
                    && !followers.get(pair.next())
                    && !overlap(pair))
        .toList();
  }

  private Timetable linking(Set<Succession> pairs) throws InputException {
    Timetable.Builder builder = withoutLinks.toBuilder();
    pairs.forEach(pair -> builder.link(pair.tour(), pair.next()));
    try {
      return builder.build();
    } catch (NoDepotException e) {
      throw kind.prefixProblems(
          new InputException(
              0,
              "a block begins or ends at %s, but no empty run joins that camp to a depot; allow more empty runs"
                  .formatted(Printable.quoted(times.names().camp(e.camp())))));
    }
  }

  private long[] waitsBefore(Fleet fleet) {
    long[] waits = new long[timetable.tours()];
    for (Rotation rotation : fleet.rotations()) {
      for (Leg leg : rotation.route()) {
        waits[leg.tour()] = leg.waiting();
      }
    }
    return waits;
  }
}
