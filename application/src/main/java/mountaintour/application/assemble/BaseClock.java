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
  private final int stop; // whose clock it is
  private final long[] shifts; // by stop: what to add to its times; empty if all have one clock

  private BaseClock(TimetableDraft draft, int baseStop, int stop, long[] shifts) {
    this.baseStop = baseStop;
    this.draft = draft;
    this.stop = stop;
    this.shifts = shifts;
  }

  /** If the base's clock is not known, that of the first tour's origin stands in. */
  static BaseClock of(TimetableDraft draft, int baseStop) throws InputException {
    if (draft.description().localTimes().isEmpty()) {
      return new BaseClock(draft, baseStop, baseStop, new long[0]);
    }
    Stops stops = draft.stops();
    int stop = stops.clock(baseStop).isPresent() ? baseStop : draft.from(0);
    StopClock there = stops.clock(stop).orElseThrow();
    long[] shifts = new long[stops.count()];
    BitSet done = new BitSet();
    for (int entry = 0; entry < draft.entries(); entry++) {
      int origin = draft.from(entry);
      if (!done.get(origin)) {
        StopClock here = stops.clock(origin).orElseThrow();
        if (here.reference() != there.reference()) {
          throw new InputException(
              draft.line(entry),
              draft
                  .description()
                  .inSection(
                      entry,
                      "the times are local, and no tour shows how the clock of %s differs from that of %s"
                          .formatted(
                              Printable.quoted(stops.name(origin)),
                              Printable.quoted(stops.name(stop)))));
        }
        shifts[origin] = there.secondsAhead() - here.secondsAhead();
        done.set(origin);
      }
    }
    return new BaseClock(draft, baseStop, stop, shifts);
  }

  /** The time within the period at which one of an entry's tours leaves. */
  int departure(int entry, int tour) {
    return Math.floorMod(sinceServiceBegan(entry, tour), draft.period());
  }

  /** See {@link Names#periodsAfterService}. */
  int periodsAfterService(int entry, int tour) {
    return (int) Math.floorDiv(sinceServiceBegan(entry, tour), draft.period());
  }

  Optional<Note> note() {
    if (shifts.length == 0) {
      return Optional.empty();
    }
    String name = Printable.quoted(draft.stops().name(stop));
    String clock =
        stop == baseStop
            ? "the base, " + name
            : name
                + ", since no tour shows the base's; give the arrivals there an offset or a time";
    String message =
        draft.description().localTimes() + "; results and --start are on the clock of " + clock;
    return Optional.of(
        new Note(0, draft.description().inSection(message), /* isWarning= */ stop != baseStop));
  }

  private long sinceServiceBegan(int entry, int tour) {
    return draft.departure(tour) + (shifts.length == 0 ? 0 : shifts[draft.from(entry)]);
  }
}
