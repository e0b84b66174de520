package mountaintour.file.csv;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.file.rows.CsvRowReader;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;

/**
 * Reads the data rows of a CSV file or similar text, which are the rows below the header. It
 * reports an error if a stray quote makes several rows look like one cell.
 */
record CsvTable(CsvRowReader rows, char separator, Row headerRow) implements RowSource {
  static final char SPACE = ' ';

  private static final Pattern TIME = Pattern.compile("\\s*(\\d{3,4}|.*\\d:\\d\\d.*)\\s*");
  private static final int MIN_CELLS_PER_TOUR = 4;

  @Override
  public Optional<Row> next() throws IOException, InputException {
    Optional<Row> row = rows.next();
    if (row.isEmpty()) {
      return row;
    }
    if (rows.lastRowSpansLines()
        && row.get().cells().stream().anyMatch(this::containsSwallowedRow)) {
      throw new InputException(
          row.get().line(),
          "a quote here swallows the rows after it. To put a quote in a cell, write it twice (\"\") and enclose the cell in quotes.");
    }
    if (separator != SPACE) {
      return row;
    }
    // A single space may separate two cells, or two words in one cell. Prefer the split that gives
    // as many cells as the header has.
    Row words = splitAtSpaces(row.get());
    Row phrases = words.width() == headerRow.width() ? words : splitAtWideGaps(row.get());
    return Optional.of(phrases.width() == headerRow.width() ? phrases : words);
  }

  /**
   * Returns whether {@code cell} seems to contain whole rows of the table. This happens if a stray
   * quote makes the parser read the next lines as one long cell.
   */
  private boolean containsSwallowedRow(String cell) {
    // The text looks like the row of a tour if it splits into enough cells, and one is a time.
    String[] pieces = cell.split("[\r\n" + Pattern.quote("" + separator) + "]", -1);
    return pieces.length >= Math.min(headerRow.width(), MIN_CELLS_PER_TOUR)
        && Arrays.stream(pieces)
            .anyMatch(piece -> piece.length() < 40 && TIME.matcher(piece).matches());
  }

  /**
   * Treats several spaces in a row as one separator, by dropping the empty cells between them.
   *
   * @param spaced a row that was split at every space
   */
  static Row splitAtSpaces(Row spaced) {
    return new Row(spaced.line(), spaced.cells().stream().filter(cell -> !cell.isEmpty()).toList());
  }

  /**
   * Treats only gaps of two or more spaces as separators. A name such as {@code New York} then
   * stays in one cell.
   *
   * @param spaced a row that was split at every space
   */
  static Row splitAtWideGaps(Row spaced) {
    return splitAtSpaces(
        Row.of(spaced.line(), List.of(String.join(" ", spaced.cells()).split(" {2,}", -1))));
  }
}
