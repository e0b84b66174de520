package mountaintour.application.draft;

/**
 * An optional property that the input may give a tour, in addition to its origin, destination and
 * times.
 */
public enum Tag {
  /**
   * The name that the input gives to the tour's part, such as the value in a column headed {@code
   * Aircraft}. Tours share vehicles only if they are in the same part.
   */
  PART,
  /** The kind of vehicle that runs the tour, such as {@code ferry}. */
  MODE,
  /** The id of the company that runs the tour. */
  AGENCY,
  /** The id of the transit line, such as a bus line, that the tour belongs to. */
  FEED_ROUTE,
  /** The name that passengers know the tour by, such as a line number. */
  LABEL,
  /** The id of the block that the input itself assigns the tour to. */
  BLOCK
}
