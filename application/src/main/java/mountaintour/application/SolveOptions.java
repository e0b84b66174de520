package mountaintour.application;

import mountaintour.domain.Solver;

/**
 * Everything but the input that a result depends on. Start from {@link #DEFAULT}.
 *
 * @param format the name of a writer
 * @param workLimit see {@link Solver}
 * @param byteOrderMark whether the output begins with one, by which Excel knows UTF-8
 */
public record SolveOptions(ReadOptions read, String format, long workLimit, boolean byteOrderMark) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(ReadOptions.DEFAULT, "text", Solver.DEFAULT_WORK_LIMIT);

  public SolveOptions {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
  }

  /** Options without a byte-order mark. */
  public SolveOptions(ReadOptions read, String format, long workLimit) {
    this(read, format, workLimit, false);
  }

  public SolveOptions withRead(ReadOptions options) {
    return new SolveOptions(options, format, workLimit, byteOrderMark);
  }

  public SolveOptions withFormat(String name) {
    return new SolveOptions(read, name, workLimit, byteOrderMark);
  }

  public SolveOptions withWorkLimit(long steps) {
    return new SolveOptions(read, format, steps, byteOrderMark);
  }

  public SolveOptions withByteOrderMark(boolean on) {
    return new SolveOptions(read, format, workLimit, on);
  }
}
