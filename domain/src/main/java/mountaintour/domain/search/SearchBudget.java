package mountaintour.domain.search;

/** A budget of search steps. Counting steps, not time, keeps results the same on every machine. */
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

  /** Whether a search that has more to do may go on. This is also its checkpoint. */
  public boolean canContinue() {
    cancellation.check();
    exhausted = remainingSteps <= 0;
    return !exhausted;
  }

  /** Whether some search was told not to go on. */
  public boolean wasExhausted() {
    return exhausted;
  }
}
