package mountaintour.file.rows;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;

/** The rows of separated text, within limits that keep a wrong file from filling the heap. */
public final class CsvRowReader {
  /** The most cells in a row, as in Excel. */
  public static final int MAX_COLUMNS = 16_384;

  /** The most characters in a cell. */
  public static final int MAX_CELL_LENGTH = 2_000_000;

  /** The most characters in a row. */
  public static final int MAX_ROW_LENGTH = 4_000_000;

  private static final String LIMIT_SUFFIX = ", which is the limit";
  static final String TOO_MANY_CELLS =
      "the row has more than " + MAX_COLUMNS + " cells" + LIMIT_SUFFIX;
  static final String BAD_QUOTE =
      "a quoted cell is not closed properly; a quote within one is written twice (\"\")";
  private static final String CELL_TOO_LONG =
      "a cell has more than "
          + MAX_CELL_LENGTH
          + " characters"
          + LIMIT_SUFFIX
          + "; is a quote left open?";

  private final RowHandler cells;
  private final Iterator<Row> rows;

  /** A row that is past a limit, rather than malformed. */
  private static final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitExceededException(String message) {
      super(message);
    }
  }

  /** The text begins at {@code firstLine} of its file. */
  public CsvRowReader(Reader text, char separator, long firstLine) {
    CellLimitingReader limited = new CellLimitingReader(text);
    cells = new RowHandler(limited, firstLine - 1);
    rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != ' ')
            .allowUnclosedQuote(false)
            .maxBufferSize(2 * MAX_CELL_LENGTH)
            .build(cells, limited)
            .iterator();
  }

  /** Whether the row last read had a line break in a quoted cell. */
  public boolean lastRowSpansLines() {
    return cells.spansLines;
  }

  /** Whether {@link #next} refused a row for its size, rather than for its quotes. */
  public static boolean isLimitExceeded(InputException failure) {
    return failure.getCause() instanceof LimitExceededException;
  }

  public Optional<Row> next() throws IOException, InputException {
    try {
      return rows.hasNext() ? Optional.of(rows.next()) : Optional.empty();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String message =
          cause instanceof LimitExceededException ? String.valueOf(cause.getMessage()) : BAD_QUOTE;
      InputException failure = new InputException(cells.line(), message);
      failure.initCause(cause);
      throw failure;
    }
  }

  /**
   * Refuses a cell that is too long before the parser's buffer is full, since the parser reports
   * that with the same type as a bad quote.
   */
  private static final class CellLimitingReader extends Reader {
    private static final int BLOCK_SIZE = 1 << 14;

    private final Reader text;
    // Read since the parser last finished a cell. When it asks for more, all are in one cell.
    private int pendingCount;

    CellLimitingReader(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (pendingCount > MAX_CELL_LENGTH + BLOCK_SIZE) {
        throw new LimitExceededException(CELL_TOO_LONG);
      }
      int count = text.read(target, offset, Math.min(length, BLOCK_SIZE));
      pendingCount += Math.max(count, 0);
      return count;
    }

    @Override
    public void close() {}
  }

  private static final class RowHandler extends AbstractBaseCsvCallbackHandler<Row> {
    private final CellLimitingReader source;
    private final long linesBefore;
    private final List<String> cells = new ArrayList<>();
    private int rowLength;
    private boolean spansLines;

    RowHandler(CellLimitingReader source, long linesBefore) {
      this.source = source;
      this.linesBefore = linesBefore;
    }

    long line() {
      return linesBefore + getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLine) {
      source.pendingCount = 0;
      cells.clear();
      rowLength = 0;
      spansLines = false;
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int count, boolean quoted) {
      source.pendingCount = 0;
      rowLength += count;
      if (count > MAX_CELL_LENGTH) {
        throw new LimitExceededException(CELL_TOO_LONG);
      }
      if (column == MAX_COLUMNS) {
        throw new LimitExceededException(TOO_MANY_CELLS);
      }
      if (rowLength > MAX_ROW_LENGTH) {
        throw new LimitExceededException(
            "the row has more than " + MAX_ROW_LENGTH + " characters" + LIMIT_SUFFIX);
      }
      String cell = count > 0 ? new String(text, offset, count) : "";
      spansLines |= quoted && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0);
      cells.add(cell);
    }

    @Override
    protected Row buildRecord() {
      return Row.of(line(), cells);
    }
  }
}
