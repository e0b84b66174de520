package mountaintour.application;

/**
 * Something wrong with an input.
 *
 * @param line where, from 1; or 0 if no line is at fault
 * @param message what, made safe to print
 */
public record Problem(long line, String message) {
  public Problem {
    message = Printable.of(message);
  }

  /** The problem as {@code file:line: message}. */
  public String in(String file) {
    return Printable.of(file) + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
