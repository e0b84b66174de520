package mountaintour.file.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.file.text.Decoding;
import mountaintour.file.zip.ArchiveDetector;

/**
 * The lines at the top of an input that might be a table. Contest input is let go as soon as it has
 * shown itself, since no more of it may have arrived.
 */
final class TableSniffer {
  private static final int MAX_LINES = 400;
  private static final int MAX_CHARACTERS = 30_000;

  private TableSniffer() {}

  /**
   * Is empty if the lines cannot be a table, and otherwise ends where contest input would begin.
   */
  static String readFirstLines(InputStream start, ReadOptions options) throws IOException {
    BufferedReader text =
        Decoding.reader(ArchiveDetector.emptyIfArchive(start), options.encoding());
    StringBuilder lines = new StringBuilder();
    boolean hasWords = hasTableOptions(options);
    boolean quoted = false;
    int singleNumberLines = 0;
    for (int count = 0; count < MAX_LINES && singleNumberLines < 2; count++) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      // A quoted cell may span lines. They count as one, so none passes for a contest's number.
      boolean inCell = quoted;
      quoted = endsInQuotedCell(line, quoted);
      boolean lineHasWords = inCell || hasLetterOrColon(line);
      hasWords |= lineHasWords;
      singleNumberLines += !lineHasWords && countBareNumbers(line) == 1 ? 1 : 0;
      lines.append(line).append(quoted ? ' ' : '\n');
    }
    return hasWords ? lines.toString() : "";
  }

  private static boolean hasTableOptions(ReadOptions options) {
    return options.selection().has(Selection.Choice.COLUMNS)
        || options.selection().has(Selection.Choice.LAYOUT);
  }

  /** A quote opens a cell only after a separator, since a title may hold a stray one. */
  private static boolean endsInQuotedCell(String line, boolean startsInQuotedCell) {
    boolean quoted = startsInQuotedCell;
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      quoted = !quoted && at > 0 && ",;\t|\"".indexOf(line.charAt(at - 1)) >= 0;
    }
    return quoted;
  }

  /** Whether lines without a known header are still more like a table than like contest input. */
  static boolean looksLikeTable(String lines, ReadOptions options) {
    if (startsLikeContestInput(lines) || lines.chars().anyMatch(c -> c > 0 && c < '\t')) {
      return false;
    }
    // Text that is still not contest input after so long is best answered with a table's limits.
    boolean isLong = lines.length() >= MAX_CHARACTERS || lines.lines().count() >= MAX_LINES;
    return hasTableOptions(options)
        || (lines.lines().noneMatch(TableSniffer::isSpacedNumbers)
            && (isLong || lines.lines().anyMatch(TableSniffer::hasCellsOrTime)));
  }

  /** Contest input has its number of cases and its first number of camps on lines of their own. */
  static boolean startsLikeContestInput(String lines) {
    return lines.lines().filter(line -> countBareNumbers(line) == 1).count() >= 2;
  }

  private static boolean isSpacedNumbers(String line) {
    return countBareNumbers(line) > 0 && line.contains(" ") && !line.contains(",");
  }

  private static boolean hasCellsOrTime(String line) {
    return line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count() >= 2
        || Pattern.compile("\\d:\\d\\d").matcher(line).find();
  }

  private static int countBareNumbers(String line) {
    int count = 0;
    for (int i = 0; i < line.length(); i++) {
      if (Character.isDigit(line.charAt(i)) && (i == 0 || !Character.isDigit(line.charAt(i - 1)))) {
        count++;
      }
    }
    return hasLetterOrColon(line) ? 0 : count;
  }

  private static boolean hasLetterOrColon(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (Character.isLetter(line.charAt(i)) || line.charAt(i) == ':') {
        return true;
      }
    }
    return false;
  }
}
