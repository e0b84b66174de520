package mountaintour.domain.support;

/**
 * A choice made by arithmetic. Where the outcome is a coin toss, as in pairing two random tours,
 * the processor would guess a branch wrongly every other time; {@code SolvingBenchmark} shows the
 * cost.
 */
public final class Branchless {
  private Branchless() {}

  /** {@code value < 0 ? then : otherwise}. */
  public static int ifNegative(long value, int then, int otherwise) {
    int allOnesIfNegative = (int) (value >> 63);
    return otherwise ^ ((then ^ otherwise) & allOnesIfNegative);
  }
}
