package mountaintour.domain.search;

/**
 * A limit on the number of steps that a search may take. Counting steps rather than time gives the
 * same results on every machine.
 */
public final class SearchBudget {
  private final Cancellation cancellation;
  private long remainingSteps;
  private boolean exhausted;

  public SearchBudget(long limit, Cancellation cancellation) {
    this.cancellation = cancellation;
    remainingSteps = limit;
  }

  public long remainingSteps() {
    return remainingSteps;
  }

  public void spend(long steps) {
    remainingSteps -= steps;
  }

  /**
   * Returns whether any steps remain in this budget. Throws if the search has been cancelled.
   *
   * <p>Call this only when there is more work to do. Otherwise, a search that finished on its last
   * step would be reported as {@linkplain #wasExhausted cut short}.
   */
  public boolean canContinue() {
    cancellation.check();
    exhausted = remainingSteps <= 0;
    return !exhausted;
  }

  /**
   * Returns whether a search was cut short, which means that {@link #canContinue} returned false.
   */
  public boolean wasExhausted() {
    return exhausted;
  }
}
