package mountaintour.application.assemble;

import java.util.BitSet;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.draft.StopClock;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.TimetableDraft;

/** Puts a draft's departures, which may be in local times, on the one clock of its base. */
final class BaseClock {
  private final TimetableDraft draft;
  private final int baseStop;
  private final int clockStop; // whose clock it is
  private final long[] offsets; // by stop: what to add to its times; empty if all have one clock

  private BaseClock(TimetableDraft draft, int baseStop, int clockStop, long[] offsets) {
    this.baseStop = baseStop;
    this.draft = draft;
    this.clockStop = clockStop;
    this.offsets = offsets;
  }

  /** If the base's clock is not known, that of the first tour's origin stands in. */
  static BaseClock of(TimetableDraft draft, int baseStop) throws InputException {
    if (draft.metadata().localTimeEvidence().isEmpty()) {
      return new BaseClock(draft, baseStop, baseStop, new long[0]);
    }
    Stops stops = draft.stops();
    int clockStop = stops.clock(baseStop).isPresent() ? baseStop : draft.from(0);
    StopClock baseClock = stops.clock(clockStop).orElseThrow();
    long[] offsets = new long[stops.count()];
    BitSet visited = new BitSet();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int origin = draft.from(entry);
      if (!visited.get(origin)) {
        StopClock originClock = stops.clock(origin).orElseThrow();
        if (originClock.reference() != baseClock.reference()) {
          throw new InputException(
              draft.line(entry),
              draft
                  .metadata()
                  .prefixWithSection(
                      entry,
                      "the times are local, and no tour shows how the clock of %s differs from that of %s"
                          .formatted(
                              Printable.quoted(stops.name(origin)),
                              Printable.quoted(stops.name(clockStop)))));
        }
        offsets[origin] = baseClock.secondsAhead() - originClock.secondsAhead();
        visited.set(origin);
      }
    }
    return new BaseClock(draft, baseStop, clockStop, offsets);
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
    String name = Printable.quoted(draft.stops().name(clockStop));
    String clock =
        clockStop == baseStop
            ? "the base, " + name
            : name
                + ", since no tour shows the base's; give the arrivals there an offset or a time";
    String message =
        draft.metadata().localTimeEvidence() + "; results and --start are on the clock of " + clock;
    return Optional.of(
        new Note(
            0,
            draft.metadata().prefixWithSection(message),
            /* isWarning= */ clockStop != baseStop));
  }

  private long secondsSinceServiceStart(int entry, int tour) {
    return draft.departure(tour) + (offsets.length == 0 ? 0 : offsets[draft.from(entry)]);
  }
}
