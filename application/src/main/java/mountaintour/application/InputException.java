package mountaintour.application;

import java.util.List;

/**
 * Thrown when an input cannot be used. The exception lists the problems that were found, and its
 * message is that of the first problem.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /**
   * Creates an exception with a single problem.
   *
   * @param line the line of the input that has the problem, starting at 1, or 0 if the problem is
   *     not on a particular line
   * @param message the description of the problem
   */
  public InputException(long line, String message) {
    this(List.of(new Problem(line, message)));
  }

  /**
   * Creates an exception with the given problems.
   *
   * @param problems the problems, of which there must be at least one
   */
  public InputException(List<Problem> problems) {
    super(problems.get(0).message());
    this.problems = List.copyOf(problems);
  }

  /** Returns the problems of the input. The list is never empty. */
  public List<Problem> problems() {
    return problems;
  }
}
