package mountaintour.file.xlsx;

import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/**
 * The position of a cell in a sheet. Rows are numbered from 1, as users see them, and columns from
 * 0.
 */
record CellAddress(int row, int column) {
  private static final int LETTERS = 26;

  /** Parses a cell reference such as {@code B12}. */
  static CellAddress parse(String name) throws InputException {
    String plain = name.replace("$", "");
    try {
      int row = Integer.parseInt(plain.substring(countLetters(plain)));
      return new CellAddress(row, column(plain, row));
    } catch (NumberFormatException e) {
      throw WorkbookErrors.damaged(0);
    }
  }

  /**
   * Returns the zero-based column of a cell reference such as {@code B12}. Any column beyond the
   * limit is returned as {@link RowLimits#MAX_COLUMNS}, which avoids overflow.
   */
  static int column(String name, long line) throws InputException {
    int letterCount = countLetters(name);
    if (letterCount == 0) {
      throw WorkbookErrors.damaged(line);
    }
    int number = 0;
    for (int i = 0; i < letterCount; i++) {
      int letter = Character.toUpperCase(name.charAt(i)) - 'A' + 1;
      number = Math.min(number * LETTERS + letter, RowLimits.MAX_COLUMNS + 1);
    }
    return number - 1;
  }

  private static int countLetters(String name) {
    int count = 0;
    while (count < name.length() && name.charAt(count) >= 'A') {
      count++;
    }
    return count;
  }
}
