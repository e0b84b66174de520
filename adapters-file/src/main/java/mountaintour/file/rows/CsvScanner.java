package mountaintour.file.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import mountaintour.application.InputException;

/**
 * Goes through comma-separated UTF-8 a row at a time, and makes a string only of a cell that is
 * asked for. It reads what {@link CsvRecords} reads, and is for files of which few cells matter. It
 * also reads on past a {@linkplain #strayQuote stray quote}.
 */
public final class CsvScanner {
  private static final int FIRST_CAPACITY = 1 << 16;
  private static final int LONG_DIGITS = 18;
  private static final int NEEDS_MORE = -1;
  private static final int NOT_QUOTED = -2;

  private final InputStream input;
  // The bytes from position to limit are yet to be scanned. A line feed at limit stops each loop.
  private byte[] buffer = new byte[FIRST_CAPACITY + 1];
  private int position;
  private int limit;
  private boolean ended;
  private long bytesBeforeBuffer;

  // Where each cell of the row lies in the buffer, without its quotes.
  private final int[] starts = new int[CsvRecords.MAX_COLUMNS];
  private final int[] ends = new int[CsvRecords.MAX_COLUMNS];
  private int cells;
  private long line;
  private int lineBreaksInCells;
  private int strayQuote;
  private byte[] remembered = {'\n'}; // no cell is written so

  public CsvScanner(InputStream utf8) {
    input = utf8;
  }

  /** Moves to the next row, which may be blank, and tells whether there is one. */
  public boolean next() throws IOException, InputException {
    line += 1 + lineBreaksInCells;
    while (position >= limit || !scanRow()) {
      if (ended) {
        return false;
      }
      refill();
    }
    return true;
  }

  /** The line on which the row starts. */
  public long line() {
    return line;
  }

  /** The number of the row's cells, the empty ones too. */
  public int cells() {
    return cells;
  }

  /** Where in the input a cell of the row begins, after any quote. */
  public long start(int column) {
    return bytesBeforeBuffer + starts[column];
  }

  /** Where it ends, before any quote. */
  public long end(int column) {
    return bytesBeforeBuffer + ends[column];
  }

  public boolean hasLineBreak() {
    return lineBreaksInCells > 0;
  }

  /**
   * The first column whose quote is not closed properly, or -1. Such a cell ends at the first quote
   * on its line that could close it, or else at the next comma.
   */
  public int strayQuote() {
    return strayQuote;
  }

  public boolean isBlankFrom(int first) {
    for (int column = first; column < cells; column++) {
      if (!isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  /** The cell without the blanks around it, or the empty string where the row is short. */
  public String text(int column) {
    if (column >= cells || starts[column] == ends[column]) {
      return "";
    }
    int start = starts[column];
    String text = new String(buffer, start, ends[column] - start, UTF_8);
    boolean quoted = start > 0 && buffer[start - 1] == '"';
    return Row.trim(quoted ? text.replace("\"\"", "\"") : text);
  }

  public boolean isEmpty(int column) {
    return column >= cells
        || starts[column] == ends[column]
        || (buffer[starts[column]] <= ' ' && text(column).isEmpty());
  }

  /** Whether the cell is written just as the one that was last asked about in this way. */
  public boolean repeats(int column) {
    int start = column < cells ? starts[column] : 0;
    int end = column < cells ? ends[column] : 0;
    start -= start > 0 && buffer[start - 1] == '"' ? 1 : 0; // within quotes, "" is one quote
    if (Arrays.equals(buffer, start, end, remembered, 0, remembered.length)) {
      return true;
    }
    remembered = Arrays.copyOfRange(buffer, start, end);
    return false;
  }

  /** Whether the row has both cells, and they are written alike. */
  public boolean areAlike(int one, int other) {
    return one < cells
        && other < cells
        && Arrays.equals(buffer, starts[one], ends[one], buffer, starts[other], ends[other]);
  }

  /** The cell's value if it is just a few digits, and otherwise -1. */
  public long digits(int column) {
    return column < cells ? digits(starts[column], ends[column]) : -1;
  }

  /** The cell in seconds if it is just a time such as 7:05:00 or 25:43:00, and otherwise -1. */
  public int clock(int column) {
    int length = column < cells ? ends[column] - starts[column] : 0;
    if (length != "7:05:00".length() && length != "25:43:00".length()) {
      return -1;
    }
    int end = ends[column];
    long hours = digits(starts[column], end - 6);
    long minutes = digits(end - 5, end - 3);
    long seconds = digits(end - 2, end);
    boolean inRange = (hours | minutes | seconds) >= 0 && minutes < 60 && seconds < 60;
    return inRange && buffer[end - 6] == ':' && buffer[end - 3] == ':'
        ? (int) (3600 * hours + 60 * minutes + seconds)
        : -1;
  }

  private long digits(int start, int end) {
    if (start == end || end - start > LONG_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int at = start; at < end; at++) {
      int digit = buffer[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Finds the cells of the row at the position. Fails if the buffer may not hold all of it. */
  private boolean scanRow() throws InputException {
    byte[] bytes = buffer;
    int at = position;
    cells = 0;
    lineBreaksInCells = 0;
    strayQuote = -1;
    do {
      int after = bytes[at] > '"' ? NOT_QUOTED : scanQuotedCell(at);
      if (after == NEEDS_MORE) {
        return false;
      }
      if (after == NOT_QUOTED) {
        after = at;
        while (bytes[after] > ',' || !endsCell(bytes[after])) {
          after++;
        }
        addCell(at, after);
      }
      at = after;
    } while (bytes[at++] == ',');
    if (at >= limit && !ended) {
      return false;
    }
    position = bytes[at - 1] == '\r' && bytes[at] == '\n' ? at + 1 : at;
    return true;
  }

  /** Gives the place of the comma or line end after the cell. */
  private int scanQuotedCell(int start) throws InputException {
    int opening = skipSpaces(start);
    if (buffer[opening] != '"') {
      return NOT_QUOTED;
    }
    int lineBreaksBefore = lineBreaksInCells;
    int closing = closingQuote(opening);
    if (closing >= limit && !ended && limit - position <= CsvRecords.MAX_ROW) {
      return NEEDS_MORE;
    }
    int after = skipSpaces(Math.min(closing + 1, limit));
    if (closing < limit && endsCell(buffer[after])) {
      addCell(opening + 1, closing);
      return after;
    }
    // The quotes of a cell such as "Old" Mill are part of its text.
    for (int at = opening; at <= closing; at++) {
      if (endsCell(buffer[at])) {
        lineBreaksInCells = lineBreaksBefore;
        return scanStrayCell(opening);
      }
    }
    return NOT_QUOTED;
  }

  private int scanStrayCell(int opening) throws InputException {
    strayQuote = strayQuote < 0 ? cells : strayQuote;
    for (int at = opening + 1; buffer[at] != '\n' && buffer[at] != '\r'; at++) {
      if (buffer[at] == '"' && endsCell(buffer[skipSpaces(at + 1)])) {
        addCell(opening + 1, at);
        return skipSpaces(at + 1);
      }
    }
    int end = opening + 1;
    while (!endsCell(buffer[end])) {
      end++;
    }
    addCell(opening + 1, end);
    return end;
  }

  /** Gives the limit if the buffer has none. */
  private int closingQuote(int opening) {
    for (int at = opening + 1; at < limit; at++) {
      byte b = buffer[at];
      if (b == '"') {
        if (buffer[at + 1] != '"') {
          return at;
        }
        at++;
      } else if (b == '\r' || (b == '\n' && buffer[at - 1] != '\r')) {
        lineBreaksInCells++;
      }
    }
    return limit;
  }

  private int skipSpaces(int start) {
    int at = start;
    while (buffer[at] == ' ' || buffer[at] == '\t') {
      at++;
    }
    return at;
  }

  private static boolean endsCell(byte b) {
    return b == ',' || b == '\n' || b == '\r';
  }

  private void addCell(int start, int end) throws InputException {
    if (cells == starts.length) {
      throw new InputException(line, CsvRecords.TOO_MANY_CELLS);
    }
    starts[cells] = start;
    ends[cells++] = end;
  }

  /** Keeps the unfinished row, and fills the buffer behind it. */
  private void refill() throws IOException, InputException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    int kept = limit - position;
    if (kept > CsvRecords.MAX_ROW) {
      throw new InputException(
          line,
          "the row has more than "
              + CsvRecords.MAX_ROW
              + " bytes, which is the limit; is a quote left open?");
    }
    // At its largest, it has room for the longest row, its line end and the byte after that.
    int capacity = Math.min(Math.max(buffer.length - 1, 2 * kept), CsvRecords.MAX_ROW + 2);
    byte[] next = capacity < buffer.length ? buffer : new byte[capacity + 1];
    System.arraycopy(buffer, position, next, 0, kept);
    buffer = next;
    bytesBeforeBuffer += position;
    position = 0;
    limit = kept + input.readNBytes(buffer, kept, capacity - kept);
    ended = limit < capacity;
    buffer[limit] = '\n';
  }
}
