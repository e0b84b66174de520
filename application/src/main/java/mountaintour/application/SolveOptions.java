package mountaintour.application;

import java.util.Optional;
import mountaintour.domain.Solver;

/**
 * The options for solving an input and writing the result. Together with the input, they determine
 * the result completely. Start from {@link #DEFAULT} and call the {@code with} methods, each of
 * which returns a changed copy.
 *
 * @param read the options for reading the input
 * @param format the name of the output format, such as {@code json}
 * @param workLimit the maximum number of steps that a search may take; see {@link Solver}
 * @param byteOrderMark whether the output begins with a byte-order mark, which Excel needs to
 *     recognise UTF-8
 * @param givenQuestion the question set by {@link #withQuestion}, if any. Call {@link #question}
 *     for the question that applies.
 */
public record SolveOptions(
    ReadOptions read,
    String format,
    long workLimit,
    boolean byteOrderMark,
    Optional<Question> givenQuestion) {
  /**
   * The options that ask for a route, with the default work limit, and write the result as text.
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
   * Creates options that ask the question which {@code read} carries.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit, boolean byteOrderMark) {
    this(read, format, workLimit, byteOrderMark, Optional.empty());
  }

  /**
   * Creates options that ask the question which {@code read} carries, and write no byte-order mark.
   *
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public SolveOptions(ReadOptions read, String format, long workLimit) {
    this(read, format, workLimit, false);
  }

  /**
   * Returns the question to answer: the one set by {@link #withQuestion}, or otherwise the one that
   * the {@linkplain #read options for reading} carry.
   */
  public Question question() {
    return givenQuestion.orElse(read.question());
  }

  /**
   * Returns a copy that asks {@code question}. Solving fails if the options for reading contradict
   * that question, as described at {@link ReadOptions#withQuestion}.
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
