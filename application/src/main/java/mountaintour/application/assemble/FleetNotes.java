package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Question;
import mountaintour.application.SolvedCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Rotation;
import mountaintour.domain.Timetable;

/**
 * Makes the notes and warnings that depend on a solved fleet. Use one instance for each input, and
 * give it the cases in order. To add a kind of note, add its method to the list in {@link #review}.
 */
public final class FleetNotes {
  private static final String OWN_BLOCKS =
      "the feed's own blocks need only %s at once, but this fleet has %d. %s";
  private static final String TURN_IS_THE_CAUSE =
      "The turn time is the likely cause, so try a shorter --transfer.";
  private static final String OTHER_CAUSES =
      "They may rely on quicker empty runs, or mix the parts, so check --empty-runs and --per.";
  private static final String DIFFERENT_SHIFTS =
      "the plan gives %s different shifts on different days, such as %s. List such a trip separately for each day, or keep its times with --fixed.";

  private static final Duration LONG_WAIT = Duration.ofHours(3);
  private static final String WAITS_IN_STREET =
      "a vehicle waits %s in the street, at %s, because waiting costs nothing by default. Add --objective hours to let vehicles return to a depot.";

  private final Question question;
  private final Set<Integer> reportedKinds = new HashSet<>();
  private final Map<List<?>, Integer> shiftsOnEarlierDates = new HashMap<>(); // keyed by trip

  public FleetNotes(Question question) {
    this.question = question;
  }

  /**
   * Reports the notes about the fleet in {@code answer}, and returns the answer with any new
   * warnings added to its case. Each kind of note is reported only for the first case that has it.
   *
   * @param given the case as it was before any tours were shifted
   */
  public SolvedCase review(Case given, SolvedCase answer, Consumer<Note> notes) {
    List<Optional<Note>> byKind =
        List.of(
            TrackCheck.findNote(given, answer.fleet()),
            compareWithOwnBlocks(given, answer.fleet()),
            answer.shifted().isPresent() ? compareShifts(given, answer) : Optional.empty(),
            findLongWait(given, answer.fleet()),
            checkBlocksExist(given));
    DayType dayType = new DayType(given.number(), given.names().dates());
    String prefix = dayType.dates().isEmpty() ? "" : "first in " + dayType.describe() + ": ";
    SolvedCase reviewed = answer;
    for (int kind = 0; kind < byKind.size(); kind++) {
      Note note = byKind.get(kind).orElse(null);
      if (note != null && reportedKinds.add(kind)) {
        notes.accept(note.withPrefix(prefix));
      }
      reviewed = note != null && note.isWarning() ? withWarning(reviewed, note) : reviewed;
    }
    return reviewed;
  }

  private static SolvedCase withWarning(SolvedCase answer, Note warning) {
    Case old = answer.solved();
    List<Note> all = Stream.concat(old.warnings().stream(), Stream.of(warning)).toList();
    Case solved =
        new Case(old.number(), old.timetable(), old.unit(), old.names(), old.numbered(), all);
    return answer.shifted().isPresent()
        ? SolvedCase.withShifts(solved, answer.shifted().get())
        : SolvedCase.withFleet(solved, answer.fleet());
  }

  /**
   * Returns a note if a vehicle waits a long time outside the depots, although it is free to
   * return.
   */
  private static Optional<Note> findLongWait(Case given, Fleet fleet) {
    Timetable timetable = given.timetable();
    List<Integer> depots = timetable.depots();
    if (depots.isEmpty() || timetable.objective().isHours()) {
      return Optional.empty();
    }
    for (Rotation rotation : fleet.rotations()) {
      boolean isLinked = false; // whether the vehicle has to stay out for its next tour
      for (Leg leg : rotation.route()) {
        if (!isLinked
            && given.unit().duration(leg.waiting()).compareTo(LONG_WAIT) > 0
            && !depots.contains(leg.from())) {
          String camp = quoted(given.names().camp(leg.from()));
          return Optional.of(
              new Note(0, WAITS_IN_STREET.formatted(given.unit().readable(leg.waiting()), camp)));
        }
        isLinked = timetable.linkedTo(leg.tour()).isPresent();
      }
    }
    return Optional.empty();
  }

  private Optional<Note> checkBlocksExist(Case given) {
    return question.keepsBlocks()
            && IntStream.range(0, given.timetable().tours())
                .allMatch(tour -> given.names().blockId(tour).isEmpty())
        ? Optional.of(new Note(0, "--keep-blocks has no effect, because no tour has a block id"))
        : Optional.empty();
  }

  /** Returns a note if the input's own blocks cover all its trips with fewer vehicles. */
  private Optional<Note> compareWithOwnBlocks(Case given, Fleet fleet) {
    PublishedBlocks own = given.names().published().orElse(null);
    if (own == null
        || question.keepsBlocks()
        || own.tripsWithoutBlock() > 0
        || own.mostAtOnce() >= fleet.vehicles()) {
      return Optional.empty();
    }
    String vehicles = Phrases.count(own.mostAtOnce(), "vehicle");
    boolean hasTurns =
        IntStream.range(0, given.timetable().tours())
            .anyMatch(tour -> given.timetable().turn(tour) > 0);
    String cause = hasTurns ? TURN_IS_THE_CAUSE : OTHER_CAUSES;
    return Optional.of(new Note(0, OWN_BLOCKS.formatted(vehicles, fleet.vehicles(), cause)));
  }

  /**
   * Returns a warning if the plan moves the same trip by different amounts on different days, such
   * as 2 minutes later on Monday but not on Saturday. The days may belong to one weekly timetable,
   * or to separate cases of {@code --all-dates}. Tours count as the same trip if they have the same
   * name and time of day.
   */
  private Optional<Note> compareShifts(Case given, SolvedCase answer) {
    Names names = answer.solved().names();
    Timetable timetable = given.timetable();
    boolean isDayType = !names.dates().isEmpty();
    Map<List<?>, Integer> firstShifts = isDayType ? shiftsOnEarlierDates : new HashMap<>();
    Map<List<?>, Integer> copies = new HashMap<>(); // tells apart equal tours on one day
    Map<List<?>, String> differing = new LinkedHashMap<>(); // how to name each such trip
    for (int tour = 0; (isDayType || given.isWeekly()) && tour < timetable.tours(); tour++) {
      // A table's names may be empty or repeated. A feed's are ids, but its camps vary by date.
      List<?> camps = isDayType ? List.of() : List.of(timetable.from(tour), timetable.to(tour));
      String name = names.tour(tour);
      int copy = copies.merge(List.of(name, camps, timetable.departure(tour)), 1, Integer::sum);
      List<?> trip = List.of(name, camps, timetable.departure(tour) % SECONDS_PER_DAY, copy);
      Integer first = firstShifts.putIfAbsent(trip, names.shift(tour));
      if (first != null && first != names.shift(tour)) {
        differing.putIfAbsent(trip, name.isEmpty() ? "tour " + (tour + 1) : quoted(name));
      }
    }
    String trips = Phrases.count(differing.size(), "trip");
    return differing.values().stream()
        .findFirst()
        .map(example -> Note.warning(0, DIFFERENT_SHIFTS.formatted(trips, example)));
  }
}
