package mountaintour.domain.graph;

/** A budget of search steps. Counting steps, not time, keeps results the same on every machine. */
public final class SearchBudget {
  private final TourGraph schedule;
  private long left;
  private boolean refused;

  public SearchBudget(TourGraph schedule, long limit) {
    this.schedule = schedule;
    left = limit;
  }

  public long left() {
    return left;
  }

  public void spend(long steps) {
    left -= steps;
  }

  /** Whether a search that has more to do may go on. This is also its checkpoint. */
  public boolean remains() {
    schedule.checkpoint();
    refused = left <= 0;
    return !refused;
  }

  /** Whether some search was told not to go on. */
  public boolean hasRefused() {
    return refused;
  }
}
