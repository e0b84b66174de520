package mountaintour.application;

import mountaintour.domain.Solver;

/**
 * Everything but the input that a result depends on. Start from {@link #DEFAULT}.
 *
 * @param format the name of a writer
 * @param workLimit see {@link Solver}
 */
public record SolveOptions(ReadOptions read, String format, long workLimit) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(ReadOptions.DEFAULT, "text", Solver.DEFAULT_WORK_LIMIT);

  public SolveOptions {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
  }

  public SolveOptions withRead(ReadOptions options) {
    return new SolveOptions(options, format, workLimit);
  }

  public SolveOptions withFormat(String name) {
    return new SolveOptions(read, name, workLimit);
  }

  public SolveOptions withWorkLimit(long steps) {
    return new SolveOptions(read, format, steps);
  }
}
