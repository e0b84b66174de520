package mountaintour.file.gtfs.feed;

/**
 * The kinds of mistake that a GTFS feed can contain. Each kind has a text of advice, which is
 * appended to the warning about such a mistake.
 */
public enum FaultKind {
  /**
   * A row that cannot be read, or that contradicts another row. The feed is rejected if the
   * command's result certainly depends on such a row. The other kinds of fault cause at most a
   * warning.
   */
  UNREADABLE("The answer may lack this row's data. Correct the row."),
  MERGED_ROWS("The rows inside the cell are not read. Close or remove the quote."),
  UNKNOWN_ROUTE_TYPE("Its mode is taken to be 'other'. Give it a type that GTFS lists."),
  DUPLICATE_STOP("Only the first row is read. Remove one row, or give it another stop_id."),
  INVALID_POSITION("The stop is read without a position. Correct its coordinates."),
  DUPLICATE_TRIP("The two are read as one trip. Remove one, or give it another trip_id."),
  SEQUENCE_CONFLICT("Its first or last stop may be wrong. Number its stops in order."),
  REVERSED_FREQUENCY(
      "It is read as ending on the next day. Swap the times, or write 00:30:00 as 24:30:00"),
  EMPTY_FREQUENCY("It gives no departure. Set end_time later than the last departure."),
  UNREADABLE_TRANSFER("The row is skipped, but may link trips. Correct the row."),
  REVERSED_CALENDAR("The row gives no service. Correct the dates."),
  UNDATED_EXCEPTION("The row is skipped, but may concern the date read. Correct the row."),
  ADDED_AND_REMOVED("The later row is read. Remove the wrong row.");

  private final String advice;

  FaultKind(String advice) {
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }
}
