package mountaintour.file.table.value;

import java.util.regex.Pattern;
import mountaintour.application.Printable;

/**
 * Recognises the words and symbols that timetables use for yes (such as {@code x}), for no (such as
 * {@code 0}), and in place of a time (such as {@code |}).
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
   * Returns true if {@code cell} means yes, such as {@code x} or {@code 1}. Returns false if it
   * means no, such as {@code 0} or an empty cell.
   *
   * @throws IllegalArgumentException if the cell means neither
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
   * Returns whether {@code cell}, in place of a time, says that a tour does not serve a stop.
   * Examples are an empty cell, a vertical bar and the word {@code pass}.
   */
  public static boolean isNoCall(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && NO_CALL.matcher(cell).matches());
  }
}
