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
 * Converts departure times, which the input may give in each stop's local time, to the local time
 * of the base camp. All tours of a timetable must share one clock.
 */
final class BaseClock {
  private final TimetableDraft draft;
  private final boolean isBaseClockKnown;
  private final int clockStop; // the stop whose local time all departures are converted to
  // seconds to add to each stop's times; empty if all share one clock
  private final long[] offsets;

  /**
   * Creates the conversion to the local time of {@code baseStop}. If that stop's UTC offset is
   * unknown, the local time of the first tour's origin is used instead.
   *
   * @throws InputException if the input does not show how the local times of two stops differ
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
   * Returns the departure time of {@code tour} on the base's clock, in seconds from the start of
   * the day or week.
   *
   * @param entry the table row or feed trip that the tour comes from
   */
  int departure(int entry, int tour) {
    return Math.floorMod(secondsSinceServiceStart(entry, tour), draft.period());
  }

  /**
   * Returns how many whole days (or weeks, in a weekly timetable) after the start of its service
   * day {@code tour} leaves on the base's clock. For example, the result is 1 for a departure at
   * 25:10. It may be negative.
   *
   * @param entry the table row or feed trip that the tour comes from
   * @see Names#periodsAfterService
   */
  int periodsAfterService(int entry, int tour) {
    return (int) Math.floorDiv(secondsSinceServiceStart(entry, tour), draft.period());
  }

  /**
   * Returns a note that says whose local time the results use, or empty if all stops share one
   * clock. The note is a warning if the base's own local time is unknown.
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
