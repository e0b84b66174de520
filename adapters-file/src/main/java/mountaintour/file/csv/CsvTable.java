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
 * Supplies the rows below the header of a delimited text, such as CSV. It reports an error if a
 * stray quote makes several rows look like one cell. If the separator is a space, it tries to split
 * each row into as many cells as the header has.
 */
final class CsvTable implements RowSource {
  static final char SPACE = ' ';

  private static final Pattern TIME = Pattern.compile("\\s*(\\d{3,4}|.*\\d:\\d\\d.*)\\s*");
  private static final int MIN_CELLS_PER_TOUR = 4;

  private final CsvRowReader rows;
  private final char separator;
  private final Row headerRow;

  CsvTable(CsvRowReader rows, char separator, Row headerRow) {
    this.rows = rows;
    this.separator = separator;
    this.headerRow = headerRow;
  }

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
    Row words = splitAtSpaces(row.get());
    Row phrases = words.width() == headerRow.width() ? words : splitAtWideGaps(row.get());
    return Optional.of(phrases.width() == headerRow.width() ? phrases : words);
  }

  /**
   * Returns whether a multi-line cell seems to contain other rows of the table, which happens when
   * a stray quote is taken for the start of a quoted cell. The cell must contain a time, and enough
   * separators to make up the row of a tour.
   */
  private boolean containsSwallowedRow(String cell) {
    String[] pieces = cell.split("[\r\n" + Pattern.quote("" + separator) + "]", -1);
    return pieces.length >= Math.min(headerRow.width(), MIN_CELLS_PER_TOUR)
        && Arrays.stream(pieces)
            .anyMatch(piece -> piece.length() < 40 && TIME.matcher(piece).matches());
  }

  /**
   * Returns a space-separated row without its empty cells, so that any run of spaces counts as one
   * separator.
   */
  static Row splitAtSpaces(Row spaced) {
    return new Row(spaced.line(), spaced.cells().stream().filter(cell -> !cell.isEmpty()).toList());
  }

  /**
   * Splits a space-separated row only at runs of two or more spaces. This suits aligned columns
   * whose cells contain single spaces.
   */
  static Row splitAtWideGaps(Row spaced) {
    return splitAtSpaces(
        Row.of(spaced.line(), List.of(String.join(" ", spaced.cells()).split(" {2,}", -1))));
  }
}
