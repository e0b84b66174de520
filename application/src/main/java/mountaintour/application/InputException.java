package mountaintour.application;

import java.util.List;

/** An input cannot be used, for the reasons it carries. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(long line, String message) {
    this(List.of(new Problem(line, message)));
  }

  /** Takes one problem or more. */
  public InputException(List<Problem> problems) {
    super(problems.get(0).message());
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
