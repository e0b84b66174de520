package mountaintour.application.draft;

/**
 * An optional property that the input may give a tour, in addition to its origin, destination and
 * times.
 */
public enum Tag {
  /**
   * The name of the tour's part, as chosen by the reader, such as a cell in the column {@code
   * Aircraft}. Only tours of one part share vehicles.
   */
  PART,
  /** The kind of vehicle that runs the tour, such as {@code ferry}. */
  MODE,
  /** The id of the company that runs the tour. */
  AGENCY,
  /** The id of the line, such as a GTFS route, that the tour belongs to. */
  FEED_ROUTE,
  /** The name that passengers know the tour by, such as a line number. */
  LABEL,
  /** The id of the block that the input itself assigns the tour to. */
  BLOCK
}
