package mountaintour.application.draft;

/** What an input may say of a tour, beside its ends and its times. */
public enum Tag {
  /** The reader's own word on which tours share vehicles, such as a cell under {@code Aircraft}. */
  PART,
  /** The kind of vehicle, such as {@code ferry}. */
  MODE,
  /** The id of the company that runs it. */
  AGENCY,
  /** The id of its line. */
  FEED_ROUTE,
  /** What passengers know it by. */
  LABEL,
  /** The id of the block that the input itself puts it in. */
  BLOCK
}
