package mountaintour.application;

/**
 * Something that the user should know about how an input was read. A plain note tells of a choice.
 * A <em>warning</em> says that the answer may be wrong, why, and what to do about it.
 *
 * @param line where, from 1; or 0 if it is about no line
 * @param message what, made safe to print
 */
public record Note(long line, String message, boolean isWarning) {
  public Note {
    message = Printable.of(message);
  }

  /** A plain note. */
  public Note(long line, String message) {
    this(line, message, /* isWarning= */ false);
  }

  public static Note warning(long line, String message) {
    return new Note(line, message, /* isWarning= */ true);
  }

  /** The same note, with words before its message that say where it belongs. */
  public Note withPrefix(String prefix) {
    return new Note(line, prefix + message, isWarning);
  }

  /** The note as {@code file:line: note: message}, or with {@code warning} for {@code note}. */
  public String in(String file) {
    return new Problem(line, (isWarning ? "warning: " : "note: ") + message).in(file);
  }
}
