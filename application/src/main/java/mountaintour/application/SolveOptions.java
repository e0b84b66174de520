package mountaintour.application;

import java.util.Optional;
import mountaintour.domain.Solver;

/**
 * The options for solving an input and writing the result. The same input with the same options
 * always gives the same result. Start from {@link #DEFAULT} and call the {@code with} methods, each
 * of which returns a changed copy.
 *
 * @param read the options for reading the input
 * @param format the name of the output format, such as {@code json}
 * @param workLimit the maximum number of steps that the solver may spend looking for a better
 *     answer; see {@link Solver}
 * @param byteOrderMark whether the output begins with a byte-order mark, which Excel needs to
 *     recognise UTF-8
 * @param givenQuestion whether to find a route or a fleet, and by which rules. If empty, the
 *     options for reading decide.
 */
public record SolveOptions(
    ReadOptions read,
    String format,
    long workLimit,
    boolean byteOrderMark,
    Optional<Question> givenQuestion) {
  /**
   * The default options, which ask for a route, use the solver's default limit on search steps, and
   * write the result as text.
   */
  public static final SolveOptions DEFAULT =
      new SolveOptions(ReadOptions.DEFAULT, "text", Solver.DEFAULT_WORK_LIMIT);

  /**
   * Creates options from all their components.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
  }

  /**
   * Creates options in which {@code read} also decides whether to find a route or a fleet, and by
   * which rules.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit, boolean byteOrderMark) {
    this(read, format, workLimit, byteOrderMark, Optional.empty());
  }

  /**
   * Creates options that write no byte-order mark. The options in {@code read} decide whether to
   * find a route or a fleet, and by which rules.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit) {
    this(read, format, workLimit, false);
  }

  /**
   * Returns what the solver is asked to find, a route or a fleet, and by which rules. Unless {@link
   * #withQuestion} was called, this question comes from the options for reading.
   */
  public Question question() {
    return givenQuestion.orElse(read.question());
  }

  /**
   * Returns a copy in which {@code question} decides whether to find a route or a fleet, and by
   * which rules. Solving will fail if the options for reading contradict the question, for example
   * by naming a different base; see {@link ReadOptions#withQuestion}.
   */
  public SolveOptions withQuestion(Question question) {
    return new SolveOptions(read, format, workLimit, byteOrderMark, Optional.of(question));
  }

  /** Returns a copy that reads the input with {@code options}. */
  public SolveOptions withRead(ReadOptions options) {
    return new SolveOptions(options, format, workLimit, byteOrderMark, givenQuestion);
  }

  /**
   * Returns a copy that writes the result in the output format called {@code name}, such as {@code
   * json}.
   */
  public SolveOptions withFormat(String name) {
    return new SolveOptions(read, name, workLimit, byteOrderMark, givenQuestion);
  }

  /**
   * Returns a copy in which the solver may spend at most {@code steps} steps looking for a better
   * answer.
   *
   * @throws IllegalArgumentException if {@code steps} is negative
   */
  public SolveOptions withWorkLimit(long steps) {
    return new SolveOptions(read, format, steps, byteOrderMark, givenQuestion);
  }

  /** Returns a copy whose output begins with a UTF-8 byte-order mark if {@code on} is true. */
  public SolveOptions withByteOrderMark(boolean on) {
    return new SolveOptions(read, format, workLimit, on, givenQuestion);
  }
}
