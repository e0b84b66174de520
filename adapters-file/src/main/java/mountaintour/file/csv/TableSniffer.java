package mountaintour.file.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection.Choice;
import mountaintour.file.text.Decoding;
import mountaintour.file.zip.ArchiveDetector;

/**
 * Examines the first lines of an input to decide whether it is a table or is in the
 * programming-contest format, which consists only of numbers. Reading stops as soon as the contest
 * format is recognised, so that the program does not block on input that is still being typed or
 * piped.
 */
final class TableSniffer {
  private static final int MAX_LINES = 400;
  private static final int MAX_CHARACTERS = 30_000;

  private TableSniffer() {}

  /**
   * Reads the first lines of an input, so that its format can be detected. Reading stops early if
   * the input starts like the programming-contest format, which consists only of numbers.
   *
   * @return the lines, or the empty string if they cannot be a table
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
      // The lines of a quoted cell are joined, so that a number on a line of its own inside the
      // cell is not mistaken for the contest format.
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
    return options.selection().has(Choice.COLUMNS) || options.selection().has(Choice.LAYOUT);
  }

  /**
   * Returns whether {@code line} ends in the middle of a quoted cell, so that the cell continues on
   * the next line.
   */
  private static boolean endsInQuotedCell(String line, boolean startsInQuotedCell) {
    boolean quoted = startsInQuotedCell;
    // A quote opens a cell only after a separator, so a stray quote in a title is ignored.
    for (int position = line.indexOf('"');
        position >= 0;
        position = line.indexOf('"', position + 1)) {
      quoted = !quoted && position > 0 && ",;\t|\"".indexOf(line.charAt(position - 1)) >= 0;
    }
    return quoted;
  }

  /**
   * Returns whether {@code lines} look more like a table than like the numbers-only contest format.
   * The lines need not contain a recognisable header.
   */
  static boolean looksLikeTable(String lines, ReadOptions options) {
    if (startsLikeContestInput(lines) || lines.chars().anyMatch(c -> c > 0 && c < '\t')) {
      return false;
    }
    // A long text that is not contest input goes to the table reader, whose errors name its limits.
    boolean isLong = lines.length() >= MAX_CHARACTERS || lines.lines().count() >= MAX_LINES;
    return hasTableOptions(options)
        || (lines.lines().noneMatch(TableSniffer::isSpacedNumbers)
            && (isLong || lines.lines().anyMatch(TableSniffer::hasCellsOrTime)));
  }

  /**
   * Returns whether at least two of {@code lines} each hold a single number. Input in the
   * programming-contest format starts this way: one line gives the number of timetables, and the
   * next gives the number of camps in the first timetable.
   */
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

  /**
   * Counts the numbers in a line, such as 3 for {@code 2 10 5}. Returns 0 if the line contains a
   * letter or a colon.
   */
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
