package mountaintour.application;

/**
 * An error in an input, such as a malformed number or a timetable that has no route.
 *
 * @param line the line of the input that has the error, starting at 1, or 0 if the error is not on
 *     a particular line
 * @param message the description of the error
 */
public record Problem(long line, String message) {
  /**
   * Creates a problem, replacing any control characters in the message as {@link Printable#of}
   * does.
   */
  public Problem {
    message = Printable.of(message);
  }

  /**
   * Formats this problem as {@code file:line: message}, or as {@code file: message} if it has no
   * line.
   */
  public String in(String file) {
    return Printable.of(file) + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
