package mountaintour.file.zip;

import java.io.IOException;

/**
 * Signals that a zip cannot be read. It extends {@link IOException} so that a stream of a zipped
 * file can throw it through a CSV or XML parser. The message says only what is wrong. Callers use
 * {@link #kind} to choose advice for the user.
 */
public final class ZipReadException extends IOException {
  private static final long serialVersionUID = 1;

  private final Kind kind;

  /** The reason why a zip cannot be read. */
  public enum Kind {
    NOT_A_ZIP,
    CUT_SHORT,
    DAMAGED,
    ENCRYPTED,
    UNKNOWN_METHOD,
    PAST_LIMIT
  }

  ZipReadException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  static ZipReadException damaged() {
    return new ZipReadException(Kind.DAMAGED, "the zip is damaged");
  }

  static ZipReadException limitExceeded(String excess) {
    return new ZipReadException(Kind.PAST_LIMIT, "the zip " + excess + ", which is the limit");
  }

  public Kind kind() {
    return kind;
  }
}
