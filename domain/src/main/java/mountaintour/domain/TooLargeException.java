package mountaintour.domain;

import mountaintour.domain.fleet.PartGraph;

/**
 * Thrown when a part of a timetable is too large for the {@linkplain Objective#hours hours
 * objective}. A part may have 100,000 tours. If empty runs are allowed, its tours times its camps
 * may be 30,000,000, because the solver stores about that many connections.
 */
public final class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MAX_TOURS = 100_000;
  private static final long MAX_TOURS_TIMES_CAMPS = 30_000_000;

  private final String part;

  private TooLargeException(String part, String message) {
    super(message);
    this.part = part;
  }

  static void check(PartGraph part) {
    int tours = part.graph().tourCount();
    int camps = part.graph().campCount();
    long limit =
        Math.min(
            MAX_TOURS, part.graph().allowsEmptyRuns() ? MAX_TOURS_TIMES_CAMPS / camps : MAX_TOURS);
    if (tours > limit) {
      String message =
          "there are %s tours between %s camps, but the hours objective allows only %s tours there";
      throw new TooLargeException(part.name(), message.formatted(tours, camps, limit));
    }
  }

  /** Returns the name of the part that is too large, or the empty string if it has no name. */
  public String part() {
    return part;
  }
}
