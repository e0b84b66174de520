package mountaintour.application;

import java.util.Optional;
import mountaintour.domain.Solver;

/**
 * Everything but the input that a result depends on. Start from {@link #DEFAULT}.
 *
 * @param format the name of a writer
 * @param workLimit see {@link Solver}
 * @param byteOrderMark whether the output begins with one, by which Excel knows UTF-8
 * @param givenQuestion see {@link #question}
 */
public record SolveOptions(
    ReadOptions read,
    String format,
    long workLimit,
    boolean byteOrderMark,
    Optional<Question> givenQuestion) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(ReadOptions.DEFAULT, "text", Solver.DEFAULT_WORK_LIMIT);

  public SolveOptions {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
  }

  /** Options that ask what {@code read} does. */
  public SolveOptions(ReadOptions read, String format, long workLimit, boolean byteOrderMark) {
    this(read, format, workLimit, byteOrderMark, Optional.empty());
  }

  /** The same, without a byte-order mark. */
  public SolveOptions(ReadOptions read, String format, long workLimit) {
    this(read, format, workLimit, false);
  }

  /** The question that was given, or else what {@link #read} asks. */
  public Question question() {
    return givenQuestion.orElse(read.question());
  }

  /** The options for reading must then ask nothing else; see {@link ReadOptions#withQuestion}. */
  public SolveOptions withQuestion(Question question) {
    return new SolveOptions(read, format, workLimit, byteOrderMark, Optional.of(question));
  }

  public SolveOptions withRead(ReadOptions options) {
    return new SolveOptions(options, format, workLimit, byteOrderMark, givenQuestion);
  }

  public SolveOptions withFormat(String name) {
    return new SolveOptions(read, name, workLimit, byteOrderMark, givenQuestion);
  }

  public SolveOptions withWorkLimit(long steps) {
    return new SolveOptions(read, format, steps, byteOrderMark, givenQuestion);
  }

  public SolveOptions withByteOrderMark(boolean on) {
    return new SolveOptions(read, format, workLimit, on, givenQuestion);
  }
}
