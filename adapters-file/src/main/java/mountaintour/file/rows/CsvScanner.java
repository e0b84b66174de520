package mountaintour.file.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mountaintour.file.rows.RowLimits.MAX_COLUMNS;
import static mountaintour.file.rows.RowLimits.MAX_ROW_LENGTH;
import static mountaintour.file.rows.RowLimits.TOO_MANY_CELLS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import mountaintour.application.InputException;

/**
 * A fast scanner of comma-separated UTF-8, for large files in which only a few columns matter. It
 * moves one row at a time, and creates a string only for a cell that the caller asks for.
 *
 * <p>The scanner accepts the same syntax as {@link CsvRowReader}, and also recovers from a
 * {@linkplain #strayQuoteColumn quote that is not closed properly}.
 */
public final class CsvScanner {
  private static final int INITIAL_CAPACITY = 1 << 16;
  private static final int MAX_DIGITS = 18;
  private static final int NEEDS_MORE_INPUT = -1;
  private static final int NOT_QUOTED = -2;
  private static final String ROW_TOO_LONG =
      "the row has more than %s bytes, which is the limit. Is a quote left open?";

  private final InputStream input;
  // The bytes from position to limit are yet to be scanned. A sentinel line feed at limit stops
  // every loop.
  private byte[] buffer = new byte[INITIAL_CAPACITY + 1];
  private int position;
  private int limit;
  private boolean endOfInput;
  private long bytesBeforeBuffer;

  // The bounds in the buffer of each cell of the current row, excluding its quotes.
  private final int[] starts = new int[MAX_COLUMNS];
  private final int[] ends = new int[MAX_COLUMNS];
  private int cellCount;
  private long line;
  private int lineBreaksInCells;
  private int strayQuoteColumn;
  private byte[] previousCell = {'\n'}; // matches no real cell

  public CsvScanner(InputStream utf8) {
    input = utf8;
  }

  /** Moves to the next row, which may be blank. Returns false at the end of the input. */
  public boolean next() throws IOException, InputException {
    line += 1 + lineBreaksInCells;
    while (position >= limit || !scanRow()) {
      if (endOfInput) {
        return false;
      }
      refill();
    }
    return true;
  }

  /** Returns the number of the line on which the current row starts. */
  public long line() {
    return line;
  }

  /** Returns the number of cells in the current row, including empty cells. */
  public int cellCount() {
    return cellCount;
  }

  /**
   * Returns the byte offset in the input at which the cell in {@code column} begins, after any
   * opening quote.
   */
  public long startOffset(int column) {
    return bytesBeforeBuffer + starts[column];
  }

  /**
   * Returns the byte offset in the input at which the cell in {@code column} ends, before any
   * closing quote.
   */
  public long endOffset(int column) {
    return bytesBeforeBuffer + ends[column];
  }

  /** Returns whether a quoted cell of the current row contains a line break. */
  public boolean hasLineBreak() {
    return lineBreaksInCells > 0;
  }

  /**
   * Returns the index of the first cell in the current row whose opening quote is not closed
   * properly, or -1 if there is none. The scanner still reads such a cell, by guessing where it
   * ends.
   */
  public int strayQuoteColumn() {
    return strayQuoteColumn;
  }

  public boolean isBlankFrom(int firstColumn) {
    for (int column = firstColumn; column < cellCount; column++) {
      if (!isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the text of the cell in {@code column} without surrounding white space, or the empty
   * string if the row has no such column.
   */
  public String text(int column) {
    if (column >= cellCount || starts[column] == ends[column]) {
      return "";
    }
    int start = starts[column];
    String text = new String(buffer, start, ends[column] - start, UTF_8);
    boolean quoted = start > 0 && buffer[start - 1] == '"';
    return Row.trim(quoted ? text.replace("\"\"", "\"") : text);
  }

  public boolean isEmpty(int column) {
    return column >= cellCount
        || starts[column] == ends[column]
        || (buffer[starts[column]] <= ' ' && text(column).isEmpty());
  }

  /**
   * Returns whether the cell in {@code column} is the same as it was at the previous call of this
   * method. For example, a caller can ask on every row whether the trip ID is unchanged. The cells
   * are compared as bytes, so no string is created.
   */
  public boolean repeatsPreviousCell(int column) {
    int start = column < cellCount ? starts[column] : 0;
    int end = column < cellCount ? ends[column] : 0;
    start -= start > 0 && buffer[start - 1] == '"' ? 1 : 0; // within quotes, "" is one quote
    if (Arrays.equals(buffer, start, end, previousCell, 0, previousCell.length)) {
      return true;
    }
    previousCell = Arrays.copyOfRange(buffer, start, end);
    return false;
  }

  /**
   * Returns whether the current row has cells in both columns, and the two cells have the same
   * bytes.
   */
  public boolean cellsEqual(int column, int otherColumn) {
    return column < cellCount
        && otherColumn < cellCount
        && Arrays.equals(
            buffer, starts[column], ends[column], buffer, starts[otherColumn], ends[otherColumn]);
  }

  /**
   * Returns the value of the cell in {@code column} if it consists of 1 to 18 digits, and otherwise
   * -1.
   */
  public long parseDigits(int column) {
    return column < cellCount ? parseDigits(starts[column], ends[column]) : -1;
  }

  /**
   * Returns the cell in {@code column} as a number of seconds if it is a time such as {@code
   * 7:05:00} or {@code 25:43:00}, and otherwise -1.
   */
  public int parseTime(int column) {
    int length = column < cellCount ? ends[column] - starts[column] : 0;
    if (length != "7:05:00".length() && length != "25:43:00".length()) {
      return -1;
    }
    int end = ends[column];
    long hours = parseDigits(starts[column], end - 6);
    long minutes = parseDigits(end - 5, end - 3);
    long seconds = parseDigits(end - 2, end);
    boolean inRange = (hours | minutes | seconds) >= 0 && minutes < 60 && seconds < 60;
    return inRange && buffer[end - 6] == ':' && buffer[end - 3] == ':'
        ? (int) (3600 * hours + 60 * minutes + seconds)
        : -1;
  }

  private long parseDigits(int start, int end) {
    if (start == end || end - start > MAX_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int index = start; index < end; index++) {
      int digit = buffer[index] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /**
   * Finds where each cell starts and ends in the row that begins at {@code position} in the buffer.
   * Returns false if more input must be read first, because the row may continue past the end of
   * the buffer.
   */
  private boolean scanRow() throws InputException {
    byte[] bytes = buffer;
    int index = position;
    cellCount = 0;
    lineBreaksInCells = 0;
    strayQuoteColumn = -1;
    do {
      int after = bytes[index] > '"' ? NOT_QUOTED : scanQuotedCell(index);
      if (after == NEEDS_MORE_INPUT) {
        return false;
      }
      if (after == NOT_QUOTED) {
        after = index;
        while (bytes[after] > ',' || !endsCell(bytes[after])) {
          after++;
        }
        addCell(index, after);
      }
      index = after;
    } while (bytes[index++] == ',');
    if (index >= limit && !endOfInput) {
      return false;
    }
    position = bytes[index - 1] == '\r' && bytes[index] == '\n' ? index + 1 : index;
    return true;
  }

  /**
   * Adds the cell that begins at buffer index {@code start} to the current row, if that cell is
   * quoted.
   *
   * @return the index of the comma or line break after the cell; {@link #NOT_QUOTED} if the cell is
   *     not quoted; or {@link #NEEDS_MORE_INPUT} if the buffer ends before the closing quote
   */
  private int scanQuotedCell(int start) throws InputException {
    int opening = skipSpaces(start);
    if (buffer[opening] != '"') {
      return NOT_QUOTED;
    }
    int lineBreaksBefore = lineBreaksInCells;
    int closing = findClosingQuote(opening);
    if (closing >= limit && !endOfInput && limit - position <= MAX_ROW_LENGTH) {
      return NEEDS_MORE_INPUT;
    }
    int after = skipSpaces(Math.min(closing + 1, limit));
    if (closing < limit && endsCell(buffer[after])) {
      addCell(opening + 1, closing);
      return after;
    }
    // The quotes of a cell such as "Old" Mill are part of its text.
    for (int index = opening; index <= closing; index++) {
      if (endsCell(buffer[index])) {
        lineBreaksInCells = lineBreaksBefore;
        return scanStrayCell(opening);
      }
    }
    return NOT_QUOTED;
  }

  /**
   * Adds a badly quoted cell, such as {@code "Old Mill} with no closing quote, to the current row.
   * The end of such a cell has to be guessed.
   *
   * @param opening the buffer index of the cell's opening quote
   * @return the buffer index of the comma or line break after the cell
   */
  private int scanStrayCell(int opening) throws InputException {
    strayQuoteColumn = strayQuoteColumn < 0 ? cellCount : strayQuoteColumn;
    // End the cell at a quote on this line that has a comma or a line break after it.
    for (int index = opening + 1; buffer[index] != '\n' && buffer[index] != '\r'; index++) {
      if (buffer[index] == '"' && endsCell(buffer[skipSpaces(index + 1)])) {
        addCell(opening + 1, index);
        return skipSpaces(index + 1);
      }
    }
    // There is no such quote, so end the cell at the next comma or line break.
    int end = opening + 1;
    while (!endsCell(buffer[end])) {
      end++;
    }
    addCell(opening + 1, end);
    return end;
  }

  /**
   * Returns the buffer index of the quote that closes the quote at {@code opening}, or {@code
   * limit} if the buffer has no closing quote. Line breaks between the two quotes are added to
   * {@link #lineBreaksInCells}.
   */
  private int findClosingQuote(int opening) {
    for (int index = opening + 1; index < limit; index++) {
      byte b = buffer[index];
      if (b == '"') {
        if (buffer[index + 1] != '"') {
          return index;
        }
        index++;
      } else if (b == '\r' || (b == '\n' && buffer[index - 1] != '\r')) {
        lineBreaksInCells++;
      }
    }
    return limit;
  }

  private int skipSpaces(int start) {
    int index = start;
    while (buffer[index] == ' ' || buffer[index] == '\t') {
      index++;
    }
    return index;
  }

  private static boolean endsCell(byte b) {
    return b == ',' || b == '\n' || b == '\r';
  }

  private void addCell(int start, int end) throws InputException {
    if (cellCount == starts.length) {
      throw new InputException(line, TOO_MANY_CELLS);
    }
    starts[cellCount] = start;
    ends[cellCount++] = end;
  }

  /**
   * Moves the unfinished row to the start of the buffer, and fills the rest of the buffer from the
   * input.
   */
  private void refill() throws IOException, InputException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    int keptCount = limit - position;
    if (keptCount > MAX_ROW_LENGTH) {
      throw new InputException(line, ROW_TOO_LONG.formatted(MAX_ROW_LENGTH));
    }
    // The largest buffer has room for the longest row, its line break and one more byte.
    int capacity = Math.min(Math.max(buffer.length - 1, 2 * keptCount), MAX_ROW_LENGTH + 2);
    byte[] next = capacity < buffer.length ? buffer : new byte[capacity + 1];
    System.arraycopy(buffer, position, next, 0, keptCount);
    buffer = next;
    bytesBeforeBuffer += position;
    position = 0;
    limit = keptCount + input.readNBytes(buffer, keptCount, capacity - keptCount);
    endOfInput = limit < capacity;
    buffer[limit] = '\n';
  }
}
