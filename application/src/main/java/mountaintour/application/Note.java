package mountaintour.application;

/**
 * Something that the user should know about how an input was read. It never fails a run.
 *
 * @param line where, from 1; or 0 if it is about no line
 * @param message what, made safe to print
 */
public record Note(long line, String message) {
  public Note {
    message = Printable.of(message);
  }

  /** The note as {@code file:line: note: message}. */
  public String in(String file) {
    return new Problem(line, "note: " + message).in(file);
  }
}
