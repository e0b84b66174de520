package mountaintour.file.table.value;

import java.util.regex.Pattern;
import mountaintour.application.Printable;

/** Cells that stand for yes, for no, or for a missing value. */
public final class CellMarks {
  private static final Pattern YES =
      Pattern.compile("(?i)1(\\.0)?|y|yes|t|true|x|[*\u2713\u2714\u221a\u25cf\u2022]");
  private static final Pattern NO = Pattern.compile("(?i)|0(\\.0)?|n|no|f|false|[-.\u2013\u2014]");
  // The last two signs mark a train that passes, in Japanese timetables.
  private static final Pattern NO_CALL =
      Pattern.compile("(?i)[^\\p{L}\\p{N}#?]*|n/?a|none|null|pass|no stop|xx+|[\u30ec\uff9a]");

  private static final Pattern END_OF_TOUR =
      Pattern.compile(
          "(?i)source|origin(ates)?|starts?|first|destination|terminates|terminus|ends?|last");

  private CellMarks() {}

  public static boolean isYesOrNo(String cell) {
    return YES.matcher(cell).matches() || NO.matcher(cell).matches();
  }

  /** Throws {@link IllegalArgumentException} for what is neither yes nor no. */
  public static boolean isYes(String cell) {
    if (!isYesOrNo(cell)) {
      throw new IllegalArgumentException(Printable.quoted(cell) + " is not yes or no, or 1 or 0");
    }
    return YES.matcher(cell).matches();
  }

  /**
   * Whether a word stands for the arrival at a tour's first stop, or the departure from its last.
   */
  public static boolean isEndOfTour(String cell) {
    return !cell.isEmpty()
        && !Character.isDigit(cell.charAt(0))
        && END_OF_TOUR.matcher(cell).matches();
  }

  /** Whether the cell says that there is no time here, as an empty one or {@code |} does. */
  public static boolean isNoCall(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && NO_CALL.matcher(cell).matches());
  }
}
