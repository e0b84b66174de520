package mountaintour.domain;

/**
 * Finds the fastest route that takes every tour once: pair arrivals with departures for the least
 * waiting, then merge the loops that leaves. Near-linear in tours unless many camps each touch
 * three or more loops; that part is NP-hard, and is searched within a work limit.
 *
 * <p>Immutable and safe to share between threads. Results depend on the input and limit alone.
 */
public final class Solver {
  /** The default work limit: a second or two of search. */
  public static final long DEFAULT_WORK_LIMIT = 200_000_000;

  private final long workLimit;

  public Solver() {
    this(DEFAULT_WORK_LIMIT);
  }

  /** A solver that spends about {@code workLimit} steps at most on proving merges fewest. */
  public Solver(long workLimit) {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
    this.workLimit = workLimit;
  }

  public Solution solve(Timetable timetable) {
    Pairing pairing = Pairing.withLeastWaiting(timetable);
    Loops loops = Loops.of(pairing);
    Merges merges = new MergeSearch(timetable, loops, workLimit).fewest(pairing.finishes());
    return new Solution(timetable, pairing, merges);
  }
}
