package mountaintour.file.xlsx;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.file.rows.CsvRowReader;
import org.jspecify.annotations.Nullable;

/** Gathers the pieces of a cell's text, up to the limit on its length. */
final class CellTextBuilder {
  // How a workbook writes a character that XML cannot hold or would change.
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final long line;
  private String firstPiece = "";
  private @Nullable StringBuilder joined; // only if there are several pieces, which is rare

  CellTextBuilder(long line) {
    this.line = line;
  }

  void append(String piece) throws InputException {
    if ((joined == null ? firstPiece.length() : joined.length()) + piece.length()
        > CsvRowReader.MAX_CELL_LENGTH) {
      throw WorkbookErrors.cellTooLong(line);
    }
    if (joined != null) {
      joined.append(piece);
    } else if (firstPiece.isEmpty()) {
      firstPiece = piece;
    } else {
      joined = new StringBuilder(firstPiece).append(piece);
    }
  }

  @Override
  public String toString() {
    return unescape(joined == null ? firstPiece : joined.toString());
  }

  static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE.matcher(text).replaceAll(CellTextBuilder::decodeEscape)
        : text;
  }

  private static String decodeEscape(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }
}
