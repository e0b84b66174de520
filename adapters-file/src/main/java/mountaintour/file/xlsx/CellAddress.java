package mountaintour.file.xlsx;

import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/**
 * The position of a cell in a sheet. Rows are numbered from 1, as users see them, and columns from
 * 0.
 */
record CellAddress(int row, int column) {
  private static final int LETTER_COUNT = 26;

  /** Parses a cell reference such as {@code B12}. */
  static CellAddress parse(String reference) throws InputException {
    String plain = reference.replace("$", "");
    try {
      int row = Integer.parseInt(plain.substring(countLetters(plain)));
      return new CellAddress(row, parseColumn(plain, row));
    } catch (NumberFormatException e) {
      throw WorkbookErrors.damaged(0);
    }
  }

  /**
   * Returns the zero-based column of a cell reference, such as 1 for {@code B12}. The result is
   * capped at {@link RowLimits#MAX_COLUMNS}, so that a very long reference cannot overflow an
   * {@code int}.
   *
   * @param line the row number to report if the reference is invalid
   */
  static int parseColumn(String reference, long line) throws InputException {
    int letterCount = countLetters(reference);
    if (letterCount == 0) {
      throw WorkbookErrors.damaged(line);
    }
    int number = 0;
    for (int i = 0; i < letterCount; i++) {
      int letter = Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
      number = Math.min(number * LETTER_COUNT + letter, RowLimits.MAX_COLUMNS + 1);
    }
    return number - 1;
  }

  private static int countLetters(String reference) {
    int count = 0;
    while (count < reference.length() && reference.charAt(count) >= 'A') {
      count++;
    }
    return count;
  }
}
