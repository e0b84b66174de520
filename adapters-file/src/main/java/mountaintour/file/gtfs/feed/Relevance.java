package mountaintour.file.gtfs.feed;

/** How far the answer depends on a row of the feed. */
public enum Relevance {
  NONE,
  /** For one, the row may have made another date the busiest. */
  POSSIBLE,
  CERTAIN;

  Relevance max(Relevance other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
