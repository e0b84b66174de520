package mountaintour.file.gtfs.feed;

/** The calls of one trip whose stop_sequence is another's, or does not fit their time. */
final class StopSequenceConflicts {
  private final long line;
  private int earliestTime = Integer.MAX_VALUE;
  private int latestTime = -1;
  // Of the numbers that two different calls share.
  private long minDuplicateSequence = Long.MAX_VALUE;
  private long maxDuplicateSequence = -1;

  StopSequenceConflicts(long line) {
    this.line = line;
  }

  /** That of the first such call. */
  long line() {
    return line;
  }

  /** Takes -1 for a time that is not known. */
  void addTime(int seconds) {
    if (seconds >= 0) {
      earliestTime = Math.min(earliestTime, seconds);
      latestTime = Math.max(latestTime, seconds);
    }
  }

  /** Another call has the number of what is so far an end. */
  void addDuplicateOf(TripEnd end) {
    minDuplicateSequence = Math.min(minDuplicateSequence, end.sequence());
    maxDuplicateSequence = Math.max(maxDuplicateSequence, end.sequence());
    addTime(end.standardSeconds());
  }

  /** Call it when all the trip's calls are read. A trip with an untimed end is no tour anyway. */
  boolean mayChangeEnds(Trip trip) {
    return trip.first().hasTime()
        && trip.last().hasTime()
        && (minDuplicateSequence == trip.first().sequence()
            || maxDuplicateSequence == trip.last().sequence()
            || (latestTime >= 0
                && (trip.isOutsideEnds(earliestTime) || trip.isOutsideEnds(latestTime))));
  }
}
