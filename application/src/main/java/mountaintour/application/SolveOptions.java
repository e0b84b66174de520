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
 * @param workLimit the maximum number of steps that a search may take; see {@link Solver}
 * @param byteOrderMark whether the output begins with a byte-order mark, which Excel needs to
 *     recognise UTF-8
 * @param givenQuestion the {@link Question} set by {@link #withQuestion}, or empty to use the one
 *     in {@code read}. {@link #question} returns whichever applies.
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
   * Creates options that take the {@link Question} to answer from {@code read}.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit, boolean byteOrderMark) {
    this(read, format, workLimit, byteOrderMark, Optional.empty());
  }

  /**
   * Creates options that take the {@link Question} to answer from {@code read}, and write no
   * byte-order mark.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit) {
    this(read, format, workLimit, false);
  }

  /**
   * Returns the {@link Question} to answer. This is the one passed to {@link #withQuestion}, or
   * {@code read().question()} if that method was not called.
   */
  public Question question() {
    return givenQuestion.orElse(read.question());
  }

  /**
   * Returns a copy with {@code question} as the {@link Question} to answer. Solving will fail if
   * the {@link ReadOptions} contradict it, for example by naming a different base; see {@link
   * ReadOptions#withQuestion}.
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
   * Returns a copy in which a search may take at most {@code steps} steps.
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
