package mountaintour.file.table.value;

import java.util.regex.Pattern;
import mountaintour.application.Printable;

/**
 * Recognises the conventional words and symbols by which a cell says yes, says no, or shows that it
 * has no time.
 */
public final class CellMarks {
  private static final Pattern YES =
      Pattern.compile("(?i)1(\\.0)?|y|yes|t|true|x|[*\u2713\u2714\u221a\u25cf\u2022]");
  private static final Pattern NO = Pattern.compile("(?i)|0(\\.0)?|n|no|f|false|[-.\u2013\u2014]");
  // In Japanese timetables, the last two symbols mark a train that passes without stopping.
  private static final Pattern NO_CALL =
      Pattern.compile("(?i)[^\\p{L}\\p{N}#?]*|n/?a|none|null|pass|no stop|xx+|[\u30ec\uff9a]");

  private static final Pattern END_OF_TOUR =
      Pattern.compile(
          "(?i)source|origin(ates)?|starts?|first|destination|terminates|terminus|ends?|last");

  private CellMarks() {}

  public static boolean isYesOrNo(String cell) {
    return YES.matcher(cell).matches() || NO.matcher(cell).matches();
  }

  /**
   * Returns true if {@code cell} is a mark for yes, such as {@code x} or {@code 1}, and false if it
   * is a mark for no.
   *
   * @throws IllegalArgumentException if the cell is neither
   */
  public static boolean isYes(String cell) {
    if (!isYesOrNo(cell)) {
      throw new IllegalArgumentException(Printable.quoted(cell) + " is not yes or no, or 1 or 0");
    }
    return YES.matcher(cell).matches();
  }

  /**
   * Returns whether {@code cell} is a word such as {@code origin} or {@code terminus}. Timetables
   * write these in place of the arrival time at a tour's first stop, or the departure time from its
   * last stop.
   */
  public static boolean isEndOfTour(String cell) {
    return !cell.isEmpty()
        && !Character.isDigit(cell.charAt(0))
        && END_OF_TOUR.matcher(cell).matches();
  }

  /**
   * Returns whether {@code cell} means that the tour does not stop here, as an empty cell, {@code
   * |} or {@code pass} does.
   */
  public static boolean isNoCall(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && NO_CALL.matcher(cell).matches());
  }
}
