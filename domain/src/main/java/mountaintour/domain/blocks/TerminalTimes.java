package mountaintour.domain.blocks;

/**
 * The times at which a trip's vehicle reaches and leaves the trip's first stop and its last stop.
 * Times count from the start of the trip's service day, so they may exceed 24 hours.
 */
public record TerminalTimes(
    long firstArrival, long firstDeparture, long lastArrival, long lastDeparture) {
  /**
   * Returns whether this trip overlaps the later trip {@code next}, so that MobilityData's GTFS
   * validator forbids the two to share a {@code block_id}. The validator allows an overlap only if
   * this trip's last stop and the next trip's first stop have exactly the same two times.
   */
  public boolean overlaps(TerminalTimes next) {
    boolean sameTimes = lastArrival == next.firstArrival && lastDeparture == next.firstDeparture;
    return lastDeparture > next.firstArrival && !sameTimes;
  }
}
