package mountaintour.file.gtfs.feed;

/** The calls of one trip whose stop_sequence is another's, or does not fit their time. */
final class Clashes {
  private final long line;
  private int earliest = Integer.MAX_VALUE;
  private int latest = -1;
  // Of the numbers that two different calls share.
  private long lowestTie = Long.MAX_VALUE;
  private long highestTie = -1;

  Clashes(long line) {
    this.line = line;
  }

  /** That of the first such call. */
  long line() {
    return line;
  }

  /** Takes -1 for a time that is not known. */
  void addTime(int seconds) {
    if (seconds >= 0) {
      earliest = Math.min(earliest, seconds);
      latest = Math.max(latest, seconds);
    }
  }

  /** Another call has the number of what is so far an end. */
  void addTie(TripEnd end) {
    lowestTie = Math.min(lowestTie, end.sequence());
    highestTie = Math.max(highestTie, end.sequence());
    addTime(end.usualSeconds());
  }

  /** Call it when all the trip's calls are read. A trip with an untimed end is no tour anyway. */
  boolean mayChangeEnds(Trip trip) {
    return trip.first().isTimed()
        && trip.last().isTimed()
        && (lowestTie == trip.first().sequence()
            || highestTie == trip.last().sequence()
            || (latest >= 0 && (trip.excludes(earliest) || trip.excludes(latest))));
  }
}
