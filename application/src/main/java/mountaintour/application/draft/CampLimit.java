package mountaintour.application.draft;

import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.domain.Timetable;

/**
 * Empty runs need a time for every two camps, so a route or a part with them may have only so many
 * camps.
 */
public final class CampLimit {
  private static final int MOST = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;

  private CampLimit() {}

  public static boolean isPassedBy(int camps) {
    return camps > MOST;
  }

  /** The line may be 0, and the part's name empty. */
  public static void check(int camps, String part, long line) throws InputException {
    if (isPassedBy(camps)) {
      String where = part.isEmpty() ? "" : " in the part " + Printable.quoted(part);
      throw new InputException(
          line,
          "there are more than "
              + MOST
              + " camps"
              + where
              + "; with empty runs the limit is "
              + MOST);
    }
  }
}
