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

/** Finds the header and the separator in a text, and then gives the rows below the header. */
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

  /** A quoted cell may span lines, but not lines that have the cells and the time of a tour. */
  private boolean containsSwallowedRow(String cell) {
    String[] pieces = cell.split("[\r\n" + Pattern.quote("" + separator) + "]", -1);
    return pieces.length >= Math.min(headerRow.width(), MIN_CELLS_PER_TOUR)
        && Arrays.stream(pieces)
            .anyMatch(piece -> piece.length() < 40 && TIME.matcher(piece).matches());
  }

  /** The cells of a row that any run of spaces separates. */
  static Row splitAtSpaces(Row spaced) {
    return new Row(spaced.line(), spaced.cells().stream().filter(cell -> !cell.isEmpty()).toList());
  }

  /** The cells of a row that two spaces or more separate, as in aligned columns. */
  static Row splitAtWideGaps(Row spaced) {
    return splitAtSpaces(
        Row.of(spaced.line(), List.of(String.join(" ", spaced.cells()).split(" {2,}", -1))));
  }
}
