package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.draft.StopClock;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.TimetableDraft;

/**
 * Converts departure times to the time zone of the base camp. The input may give each time in the
 * local time of its own stop, but the solver needs all times in one time zone.
 */
final class BaseClock {
  private final TimetableDraft draft;
  private final boolean isBaseClockKnown;
  private final int clockStop; // the stop whose local time all departures are converted to
  // The seconds to add to each stop's times. Empty if all stops are in one time zone.
  private final long[] offsets;

  /**
   * Creates a converter to the time zone of {@code baseStop}. If the time zone of that stop is
   * unknown, the converter uses the time zone in which the first tour departs.
   *
   * @throws InputException if the time difference between two stops cannot be worked out from the
   *     input
   */
  BaseClock(TimetableDraft draft, int baseStop) throws InputException {
    this.draft = draft;
    isBaseClockKnown = draft.stops().clock(baseStop).isPresent();
    clockStop = isBaseClockKnown ? baseStop : draft.from(0);
    offsets = draft.metadata().localTimeEvidence().isEmpty() ? new long[0] : computeOffsets();
  }

  private long[] computeOffsets() throws InputException {
    Stops stops = draft.stops();
    StopClock baseClock = stops.clock(clockStop).orElseThrow();
    long[] byStop = new long[stops.count()];
    BitSet visited = new BitSet();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int origin = draft.from(entry);
      if (!visited.get(origin)) {
        StopClock originClock = stops.clock(origin).orElseThrow();
        if (originClock.reference() != baseClock.reference()) {
          String message =
              "the times are local, and no tour shows how the clock of %s differs from that of %s"
                  .formatted(quoted(stops.name(origin)), quoted(stops.name(clockStop)));
          throw new InputException(List.of(draft.problemAt(entry, message)));
        }
        byStop[origin] = baseClock.secondsAhead() - originClock.secondsAhead();
        visited.set(origin);
      }
    }
    return byStop;
  }

  /**
   * Returns the departure time of {@code tour} in the base's time zone, in seconds from the start
   * of the day (or of the week, in a weekly timetable).
   *
   * @param entry the index of the input row or trip that the tour comes from
   */
  int departure(int entry, int tour) {
    return Math.floorMod(secondsSinceServiceStart(entry, tour), draft.period());
  }

  /**
   * Returns how many days later {@code tour} leaves than the day under which the input lists it.
   * For example, a tour listed at 25:10 on Monday leaves on Tuesday, so the result is 1. Days are
   * counted in the base's time zone. A tour listed at 00:30 on Monday thus gives -1 if it is still
   * Sunday at the base. A weekly timetable counts weeks instead of days.
   *
   * @param entry the index of the input row or trip that the tour comes from
   * @see Names#periodsAfterService
   */
  int periodsAfterService(int entry, int tour) {
    return (int) Math.floorDiv(secondsSinceServiceStart(entry, tour), draft.period());
  }

  /**
   * Returns -1 or less if some tour leaves before the day that the timetable is for, and otherwise
   * 0. For example, a tour at 00:30 local time leaves at 23:30 on day -1 if the base is an hour
   * behind. A weekly timetable counts weeks instead of days.
   */
  int firstPeriod() {
    int first = 0;
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      for (int tour = draft.firstTour(entry); tour < draft.firstTour(entry + 1); tour++) {
        first = Math.min(first, periodsAfterService(entry, tour));
      }
    }
    return first;
  }

  /**
   * Returns a note that tells the user which time zone the results are in, or empty if all stops
   * are in the same time zone. If the base's time zone is unknown, the results are in another
   * stop's time zone, and the note is a warning.
   */
  Optional<Note> note() {
    if (offsets.length == 0) {
      return Optional.empty();
    }
    String template =
        isBaseClockKnown
            ? "%s. Results and --start are on the clock of the base, %s."
            : "%s. Results and --start are on the clock of %s, because no tour shows the base's clock. Give the arrivals at the base an offset or a time.";
    String name = quoted(draft.stops().name(clockStop));
    String message = template.formatted(draft.metadata().localTimeEvidence(), name);
    return Optional.of(new Note(0, draft.metadata().prefixWithSection(message), !isBaseClockKnown));
  }

  private long secondsSinceServiceStart(int entry, int tour) {
    return draft.departure(tour) + (offsets.length == 0 ? 0 : offsets[draft.from(entry)]);
  }
}
