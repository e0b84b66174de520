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

/** Puts a draft's departures, which may be in local times, on the one clock of its base. */
final class BaseClock {
  private final TimetableDraft draft;
  private final boolean isBaseClockKnown;
  private final int clockStop; // whose clock it is
  private final long[] offsets; // by stop: what to add to its times; empty if all have one clock

  /** If the base's clock is not known, that of the first tour's origin stands in. */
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

  /** The time within the period at which one of an entry's tours leaves. */
  int departure(int entry, int tour) {
    return Math.floorMod(secondsSinceServiceStart(entry, tour), draft.period());
  }

  /** See {@link Names#periodsAfterService}. */
  int periodsAfterService(int entry, int tour) {
    return (int) Math.floorDiv(secondsSinceServiceStart(entry, tour), draft.period());
  }

  Optional<Note> note() {
    if (offsets.length == 0) {
      return Optional.empty();
    }
    String name = quoted(draft.stops().name(clockStop));
    String message =
        draft.metadata().localTimeEvidence() + ". Results and --start are on the clock of ";
    message +=
        isBaseClockKnown
            ? "the base, " + name + "."
            : name
                + ", because no tour shows the base's clock. Give the arrivals at the base an offset or a time.";
    return Optional.of(new Note(0, draft.metadata().prefixWithSection(message), !isBaseClockKnown));
  }

  private long secondsSinceServiceStart(int entry, int tour) {
    return draft.departure(tour) + (offsets.length == 0 ? 0 : offsets[draft.from(entry)]);
  }
}
