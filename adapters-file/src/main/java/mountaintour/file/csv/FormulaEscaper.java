package mountaintour.file.csv;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import mountaintour.application.Printable;

/** Escapes user-supplied text in CSV output, so that a spreadsheet does not run it as a formula. */
public final class FormulaEscaper {
  // The characters that begin a formula, including their full-width and small forms.
  private static final String FORMULA_SIGNS =
      "=+-@\uff1d\uff0b\uff0d\uff20\ufe66\ufe62\ufe63\ufe6b";

  private FormulaEscaper() {}

  /**
   * Puts an apostrophe in front of {@code cell} if it starts like a formula, such as {@code =A1}.
   * The apostrophe makes a spreadsheet treat the cell as text.
   *
   * <p>In some locales, Excel starts a new cell at every semicolon, even inside quotes. So a
   * formula after a semicolon is escaped too: {@code x;=A1} becomes {@code x;'=A1}.
   */
  public static String escape(String cell) {
    String text = Printable.of(cell);
    if (text.indexOf(';') < 0) {
      return escapeCell(text);
    }
    return Arrays.stream(text.split(";", -1)).map(FormulaEscaper::escapeCell).collect(joining(";"));
  }

  private static String escapeCell(String cell) {
    int first = 0;
    while (first < cell.length()
        && (Character.isSpaceChar(cell.charAt(first)) || cell.charAt(first) == '"')) {
      first++;
    }
    return first < cell.length() && FORMULA_SIGNS.indexOf(cell.charAt(first)) >= 0
        ? "'" + cell
        : cell;
  }
}
