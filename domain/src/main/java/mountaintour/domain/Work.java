package mountaintour.domain;

/** A budget of search steps. Counting steps, not time, keeps results the same on every machine. */
final class Work {
  private long left;

  Work(long limit) {
    left = limit;
  }

  void spend(long steps) {
    left -= steps;
  }

  boolean remains() {
    return left > 0;
  }
}
