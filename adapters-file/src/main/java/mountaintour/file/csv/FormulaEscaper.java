package mountaintour.file.csv;

import java.util.Arrays;
import java.util.stream.Collectors;
import mountaintour.application.Printable;

/** Keeps users' text from becoming a formula in a spreadsheet. */
public final class FormulaEscaper {
  // The signs that begin a formula, also in their full-width and small forms.
  private static final String FORMULA_SIGNS =
      "=+-@\uff1d\uff0b\uff0d\uff20\ufe66\ufe62\ufe63\ufe6b";

  private FormulaEscaper() {}

  /**
   * A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. Where
   * Excel splits on semicolons, a cell starts after each of them too, whatever the quotes say.
   */
  public static String escape(String cell) {
    String text = Printable.of(cell);
    if (text.indexOf(';') < 0) {
      return escapeCell(text);
    }
    return Arrays.stream(text.split(";", -1))
        .map(FormulaEscaper::escapeCell)
        .collect(Collectors.joining(";"));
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
