package mountaintour.application;

/**
 * A message for the user about how an input was read. A plain note reports a choice that the
 * program made. A <em>warning</em> says that the answer may be wrong, why, and what to do about it.
 *
 * @param line the line of the input that the note is about, starting at 1, or 0 if it is about no
 *     particular line
 * @param message the text of the note
 * @param isWarning whether this is a warning rather than a plain note
 */
public record Note(long line, String message, boolean isWarning) {
  /**
   * Creates a note, replacing any control characters in the message as {@link Printable#of} does.
   */
  public Note {
    message = Printable.of(message);
  }

  /** Creates a plain note, which is not a warning. */
  public Note(long line, String message) {
    this(line, message, /* isWarning= */ false);
  }

  /** Returns a warning about the given line, or about the whole input if {@code line} is 0. */
  public static Note warning(long line, String message) {
    return new Note(line, message, /* isWarning= */ true);
  }

  /**
   * Returns a copy of this note whose message starts with {@code prefix}, such as the name of the
   * sheet that the note is about.
   */
  public Note withPrefix(String prefix) {
    return new Note(line, prefix + message, isWarning);
  }

  /**
   * Formats this note as {@code file:line: note: message}, or as {@code file:line: warning:
   * message} if it is a warning.
   */
  public String in(String file) {
    return new Problem(line, (isWarning ? "warning: " : "note: ") + message).in(file);
  }
}
