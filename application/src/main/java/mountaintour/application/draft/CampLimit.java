package mountaintour.application.draft;

import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.domain.Timetable;

/**
 * Empty runs need a time for every two camps, so a route or a part with them may have only so many
 * camps.
 */
public final class CampLimit {
  private static final int MAX_CAMPS = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;

  private CampLimit() {}

  public static boolean isExceededBy(int campCount) {
    return campCount > MAX_CAMPS;
  }

  /** The line may be 0, and the part's name empty. */
  public static void check(int campCount, String part, long line) throws InputException {
    if (isExceededBy(campCount)) {
      String where = part.isEmpty() ? "" : " in the part " + Printable.quoted(part);
      String message = "there are more than %s camps%s. With empty runs, the limit is %s.";
      throw new InputException(line, message.formatted(MAX_CAMPS, where, MAX_CAMPS));
    }
  }
}
