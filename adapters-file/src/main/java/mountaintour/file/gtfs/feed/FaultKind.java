package mountaintour.file.gtfs.feed;

/** What can be wrong in a feed, with what its warning says after the cause. */
public enum FaultKind {
  /** It gets the feed refused if the answer is sure to need it. */
  UNREADABLE("the answer may lack what the row says; correct it"),
  MERGED_ROWS("the rows that it takes in are not read; close or remove the quote"),
  UNKNOWN_ROUTE_TYPE("its mode is taken to be 'other'; give it a type that GTFS lists"),
  DUPLICATE_STOP("its first row is read; remove one, or give it another stop_id"),
  INVALID_POSITION("the stop is read as having none; correct it"),
  DUPLICATE_TRIP("the two are read as one trip; remove one, or give it another trip_id"),
  SEQUENCE_CONFLICT("its ends may be the wrong calls; number its calls in order"),
  REVERSED_FREQUENCY(
      "it is read as ending on the next day; swap the times, or write 00:30:00 as 24:30:00"),
  EMPTY_FREQUENCY("it gives no departure; set end_time after the last one"),
  REVERSED_CALENDAR("the row gives no service; correct the dates"),
  UNDATED_EXCEPTION("the row is not read, and may be about the date that is; correct it"),
  ADDED_AND_REMOVED("the later row is read; remove the wrong one");

  private final String advice;

  FaultKind(String advice) {
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }
}
