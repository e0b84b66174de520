package mountaintour.file.xlsx;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.file.rows.CsvRowReader;
import org.jspecify.annotations.Nullable;

/** Gathers the pieces of a cell's text, up to the limit on its length. */
final class CellText {
  // How a workbook writes a character that XML cannot hold or would change.
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final long line;
  private String first = "";
  private @Nullable StringBuilder whole; // only if there are several pieces, which is rare

  CellText(long line) {
    this.line = line;
  }

  void add(String piece) throws InputException {
    if ((whole == null ? first.length() : whole.length()) + piece.length()
        > CsvRowReader.MAX_CELL_LENGTH) {
      throw Refusals.cellTooLong(line);
    }
    if (whole != null) {
      whole.append(piece);
    } else if (first.isEmpty()) {
      first = piece;
    } else {
      whole = new StringBuilder(first).append(piece);
    }
  }

  @Override
  public String toString() {
    return unescaped(whole == null ? first : whole.toString());
  }

  static String unescaped(String text) {
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(CellText::character) : text;
  }

  private static String character(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }
}
