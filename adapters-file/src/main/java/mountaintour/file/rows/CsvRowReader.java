package mountaintour.file.rows;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;

/**
 * Reads delimited text, such as CSV, one row at a time. It enforces {@link RowLimits}, so that a
 * file of the wrong kind cannot fill the heap.
 */
public final class CsvRowReader {
  private static final String BAD_QUOTE =
      "a quoted cell is not closed properly. Inside a quoted cell, write each quote twice (\"\").";
  private static final String CELL_TOO_LONG = RowLimits.CELL_TOO_LONG + ". Is a quote left open?";

  private final RowHandler handler = new RowHandler();
  private final Iterator<Row> rows;
  private final long firstLine;
  // The number of characters read since the parser last finished a cell. When the parser asks for
  // more, all of these belong to one cell.
  private int pendingCount;

  /** Signals that a row or a cell exceeds a size limit, as opposed to being malformed. */
  private static final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitExceededException(String message) {
      super(message);
    }
  }

  /**
   * Creates a reader of the rows in {@code text}. The caller remains responsible for closing {@code
   * text}.
   *
   * @param firstLine the line number, within its file, at which {@code text} begins
   */
  public CsvRowReader(Reader text, char separator, long firstLine) {
    this.firstLine = firstLine;
    rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != ' ')
            .allowUnclosedQuote(false)
            .maxBufferSize(2 * RowLimits.MAX_CELL_LENGTH)
            .build(handler, new CellLimitingReader(text))
            .iterator();
  }

  /** Returns whether the row that was read last has a line break inside a quoted cell. */
  public boolean lastRowSpansLines() {
    return handler.spansLines;
  }

  /**
   * Returns whether {@link #next} threw {@code failure} because a row was too large, rather than
   * badly quoted.
   */
  public static boolean isLimitExceeded(InputException failure) {
    return failure.getCause() instanceof LimitExceededException;
  }

  /**
   * Returns the next row, or an empty result at the end of the text.
   *
   * @throws InputException if the row is badly quoted or exceeds a size limit
   */
  public Optional<Row> next() throws IOException, InputException {
    try {
      return rows.hasNext() ? Optional.of(rows.next()) : Optional.empty();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String message =
          cause instanceof LimitExceededException ? String.valueOf(cause.getMessage()) : BAD_QUOTE;
      InputException failure = new InputException(handler.line(), message);
      failure.initCause(cause);
      throw failure;
    }
  }

  /**
   * Passes text to the CSV parser, and throws {@link LimitExceededException} if a cell is too long.
   * The parser would reject such a cell too, but with the same exception as for a bad quote.
   * Checking first lets the error message name the real cause.
   */
  private final class CellLimitingReader extends FilterReader {
    private static final int BLOCK_SIZE = 1 << 14;

    CellLimitingReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (pendingCount > RowLimits.MAX_CELL_LENGTH + BLOCK_SIZE) {
        throw new LimitExceededException(CELL_TOO_LONG);
      }
      int count = in.read(target, offset, Math.min(length, BLOCK_SIZE));
      pendingCount += Math.max(count, 0);
      return count;
    }
  }

  /**
   * Collects the cells that the CSV parser finds into a {@link Row}, and checks the size limits.
   */
  private final class RowHandler extends AbstractBaseCsvCallbackHandler<Row> {
    private final List<String> cells = new ArrayList<>();
    private int rowLength;
    private boolean spansLines;

    long line() {
      return firstLine - 1 + getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLine) {
      pendingCount = 0;
      cells.clear();
      rowLength = 0;
      spansLines = false;
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int count, boolean quoted) {
      pendingCount = 0;
      rowLength += count;
      if (count > RowLimits.MAX_CELL_LENGTH) {
        throw new LimitExceededException(CELL_TOO_LONG);
      }
      if (column == RowLimits.MAX_COLUMNS) {
        throw new LimitExceededException(RowLimits.TOO_MANY_CELLS);
      }
      if (rowLength > RowLimits.MAX_ROW_LENGTH) {
        throw new LimitExceededException(RowLimits.ROW_TOO_LONG);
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
