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
final class FirstLines {
  private static final int MOST_LINES = 400;
  private static final int MOST_CHARACTERS = 30_000;

  private FirstLines() {}

  /**
   * Is empty if the lines cannot be a table, and otherwise ends where contest input would begin.
   */
  static String of(InputStream start, ReadOptions options) throws IOException {
    BufferedReader text =
        Decoding.reader(ArchiveDetector.emptyIfArchive(start), options.encoding());
    StringBuilder lines = new StringBuilder();
    boolean hasWords = isSaidToBeATable(options);
    boolean quoted = false;
    int lonelyNumbers = 0;
    for (int count = 0; count < MOST_LINES && lonelyNumbers < 2; count++) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      // A quoted cell may span lines. They count as one, so none passes for a contest's number.
      boolean inCell = quoted;
      quoted = endsInQuotedCell(line, quoted);
      boolean words = inCell || hasLetterOrColon(line);
      hasWords |= words;
      lonelyNumbers += !words && numbers(line) == 1 ? 1 : 0;
      lines.append(line).append(quoted ? ' ' : '\n');
    }
    return hasWords ? lines.toString() : "";
  }

  static boolean isSaidToBeATable(ReadOptions options) {
    return options.selection().has(Selection.Choice.COLUMNS)
        || options.selection().has(Selection.Choice.LAYOUT);
  }

  /** A quote opens a cell only after a separator, since a title may hold a stray one. */
  private static boolean endsInQuotedCell(String line, boolean beginsInOne) {
    boolean quoted = beginsInOne;
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      quoted = !quoted && at > 0 && ",;\t|\"".indexOf(line.charAt(at - 1)) >= 0;
    }
    return quoted;
  }

  /** Whether lines without a known header are still more like a table than like contest input. */
  static boolean lookLikeATable(String lines, boolean saidToBeOne) {
    boolean oneLineOfNumbers =
        lines
            .lines()
            .anyMatch(
                line ->
                    !hasLetterOrColon(line)
                        && numbers(line) > 0
                        && line.contains(" ")
                        && !line.contains(","));
    if (beginContestInput(lines) || lines.chars().anyMatch(c -> c > 0 && c < '\t')) {
      return false;
    }
    // Text that is still not contest input after so long is best answered with a table's limits.
    boolean endless = lines.length() >= MOST_CHARACTERS || lines.lines().count() >= MOST_LINES;
    return saidToBeOne
        || (!oneLineOfNumbers && (endless || lines.lines().anyMatch(FirstLines::hasCellsOrATime)));
  }

  /** Contest input has its number of cases and its first number of camps on lines of their own. */
  static boolean beginContestInput(String lines) {
    return lines.lines().filter(line -> !hasLetterOrColon(line) && numbers(line) == 1).count() >= 2;
  }

  private static boolean hasCellsOrATime(String line) {
    return line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count() >= 2
        || Pattern.compile("\\d:\\d\\d").matcher(line).find();
  }

  private static int numbers(String line) {
    int numbers = 0;
    for (int i = 0; i < line.length(); i++) {
      boolean starts =
          Character.isDigit(line.charAt(i)) && (i == 0 || !Character.isDigit(line.charAt(i - 1)));
      numbers += starts ? 1 : 0;
    }
    return numbers;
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
