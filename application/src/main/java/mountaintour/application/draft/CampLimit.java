package mountaintour.application.draft;

import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.domain.Timetable;

/**
 * Enforces the maximum number of camps in a route, or in one part of a fleet, when empty runs are
 * allowed. The limit exists because the solver stores a run time for every pair of camps.
 */
public final class CampLimit {
  private static final int MAX_CAMPS = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;

  private CampLimit() {}

  public static boolean isExceededBy(int campCount) {
    return campCount > MAX_CAMPS;
  }

  /**
   * Throws an exception if {@code campCount} is over the limit for empty runs.
   *
   * @param part the name of the part that has these camps, or the empty string
   * @param line the input line to blame, or 0
   */
  public static void check(int campCount, String part, long line) throws InputException {
    if (isExceededBy(campCount)) {
      String where = part.isEmpty() ? "" : " in the part " + Printable.quoted(part);
      String message = "there are more than %s camps%s. With empty runs, the limit is %s.";
      throw new InputException(line, message.formatted(MAX_CAMPS, where, MAX_CAMPS));
    }
  }
}
