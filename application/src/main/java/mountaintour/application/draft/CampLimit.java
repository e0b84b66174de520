package mountaintour.application.draft;

import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.domain.Timetable;

/**
 * Enforces the limit on the number of camps that applies when empty runs are allowed. For a fleet,
 * each part is limited separately. The limit exists because the solver stores the time of an empty
 * run for every pair of camps.
 */
public final class CampLimit {
  private static final int MAX_CAMPS = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;

  private CampLimit() {}

  public static boolean isExceededBy(int campCount) {
    return campCount > MAX_CAMPS;
  }

  /**
   * Throws an exception if {@code campCount} is more camps than are allowed with empty runs.
   *
   * @param part the name of the part that has these camps, or the empty string if there are no
   *     parts
   * @param line the input line to show in the error, or 0 for none
   */
  public static void check(int campCount, String part, long line) throws InputException {
    if (isExceededBy(campCount)) {
      String where = part.isEmpty() ? "" : " in the part " + Printable.quoted(part);
      String message = "there are more than %s camps%s. With empty runs, the limit is %s.";
      throw new InputException(line, message.formatted(MAX_CAMPS, where, MAX_CAMPS));
    }
  }
}
