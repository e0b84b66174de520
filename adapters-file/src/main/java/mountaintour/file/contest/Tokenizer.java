package mountaintour.file.contest;

import java.io.IOException;
import java.io.InputStream;
import mountaintour.application.InputException;

/** Splits UTF-8 bytes into tokens and counts lines, without allocating an object for each token. */
final class Tokenizer {
  static final int END = -1;
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int CTRL_Z = 0x1a;

  // The unread bytes are those from position up to limit. FastTourParser also advances position and
  // line.
  final byte[] buffer = new byte[BUFFER_SIZE];
  int position;
  int limit;
  long line = 1;

  private final InputStream input;
  private boolean ended;
  private boolean marked;
  private long markedLine;
  private boolean markedInQuotes;
  private boolean commasSeparate = true;
  private boolean inQuotes;
  private boolean afterComma;

  Tokenizer(InputStream input) {
    this.input = input;
  }

  /**
   * Reads the next token into {@code token}, moving on to later lines if necessary. Returns false
   * at the end of the input.
   */
  boolean next(Token token) throws IOException, InputException {
    return skipSeparators(/* acrossLines= */ true) != END && readToken(token);
  }

  /**
   * Reads the next token of the current line into {@code token}. If the line has no more tokens,
   * moves to the next line and returns false.
   */
  boolean nextOnLine(Token token) throws IOException, InputException {
    return skipSeparators(/* acrossLines= */ false) != END && readToken(token);
  }

  /**
   * Returns whether the most recently read token was separated from the previous token by a comma.
   */
  boolean isAfterComma() {
    return afterComma;
  }

  /**
   * Sets whether commas separate numbers. If true, {@code 1,500} is read as two tokens. If false,
   * it is one token, because a comma before a digit is taken as a decimal or thousands mark.
   */
  void setCommasSeparate(boolean separate) {
    commasSeparate = separate;
  }

  /**
   * Marks the position of the next token, so that {@link #reset} can return to it. While the mark
   * is set, the tokenizer can read at most 64 KiB ahead, and treats that point as the end of the
   * input.
   */
  void mark() throws IOException, InputException {
    skipSeparators(/* acrossLines= */ true);
    compact();
    marked = true;
    markedLine = line;
    markedInQuotes = inQuotes;
  }

  /** Returns to the position that {@link #mark} recorded, and clears the mark. */
  void reset() {
    marked = false;
    position = 0;
    line = markedLine;
    inQuotes = markedInQuotes;
  }

  private boolean readToken(Token token) throws IOException {
    token.begin(line);
    do {
      token.append(buffer[position++]);
    } while (continuesToken(peek(0)));
    return true;
  }

  private boolean continuesToken(int c) throws IOException {
    if (c == ',') {
      return (inQuotes || !commasSeparate) && peek(1) >= '0' && peek(1) <= '9';
    }
    return c != END && c != '\n' && c != '\r' && !isPadding(c) && separatorLength(c) == 0;
  }

  /**
   * Skips to the next token and returns its first byte. Returns {@link #END} at the end of the
   * input, and also at the end of the line unless {@code acrossLines} is true.
   */
  private int skipSeparators(boolean acrossLines) throws IOException, InputException {
    afterComma = false;
    while (true) {
      int c = peek(0);
      if (c == '\n' || c == '\r') {
        endLine(c);
        if (!acrossLines) {
          return END;
        }
      } else if (isPadding(c)) {
        skipPadding();
      } else {
        int length = separatorLength(c);
        if (length == 0) {
          return c;
        }
        position += length;
        inQuotes ^= c == '"';
        afterComma |= c == ',';
      }
    }
  }

  private void endLine(int c) throws IOException {
    position++;
    if (c == '\r' && peek(0) == '\n') {
      position++;
    }
    line++;
    inQuotes = false;
  }

  /**
   * Skips padding at the end of the input. Old tools pad a file with NUL bytes or end it with
   * Ctrl-Z.
   *
   * @throws InputException if more data follows the padding, which means that the file is binary or
   *     damaged
   */
  private void skipPadding() throws IOException, InputException {
    for (int c = peek(0); c != END; c = peek(0)) {
      if (!isPadding(c) && c != '\n' && c != '\r' && c != ' ') {
        throw new InputException(line, Token.BINARY_DATA_MESSAGE);
      }
      position++;
    }
  }

  private static boolean isPadding(int c) {
    return c == 0 || c == CTRL_Z;
  }

  /**
   * Returns the length in bytes of the separator at the current position, or 0 if there is none.
   * White space, commas, semicolons and quotation marks all count as separators.
   *
   * @param c the byte at the current position
   */
  private int separatorLength(int c) throws IOException {
    return switch (c) {
      case ' ', '\t', '\f', 0x0b, ',', ';', '"' -> 1;
      case 0xa0 -> 1; // the no-break space of Windows code pages
      case 0xc2 -> peek(1) == 0xa0 ? 2 : 0;
      case 0xe2, 0xe3, 0xef -> isThreeByteSpace(c, peek(1), peek(2)) ? 3 : 0;
      default -> 0;
    };
  }

  private static boolean isThreeByteSpace(int first, int second, int third) {
    int code = ((first & 0x0f) << 12) | ((second & 0x3f) << 6) | (third & 0x3f);
    boolean wellFormed = (second & 0xc0) == 0x80 && third != END && (third & 0xc0) == 0x80;
    return wellFormed && (Character.isSpaceChar(code) || code == 0x200b || code == 0xfeff);
  }

  private int peek(int offset) throws IOException {
    while (position + offset >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[position + offset] & 0xff;
  }

  private boolean fill() throws IOException {
    if (!marked) {
      compact();
    }
    if (ended || limit == buffer.length) {
      return false;
    }
    int count = input.read(buffer, limit, buffer.length - limit);
    ended = count < 0;
    limit += Math.max(count, 0);
    return !ended;
  }

  private void compact() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
  }
}
