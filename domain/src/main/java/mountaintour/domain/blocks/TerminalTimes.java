package mountaintour.domain.blocks;

/**
 * The times at which a trip's vehicle reaches and leaves the trip's first stop and its last stop.
 * Times count from the start of the trip's service day, so they may exceed 24 hours.
 */
public record TerminalTimes(
    long firstArrival, long firstDeparture, long lastArrival, long lastDeparture) {
  /**
   * Returns whether this trip and the later trip {@code next} overlap, and so may not share a
   * {@code block_id}. They overlap if this trip leaves its last stop after {@code next} arrives at
   * its first stop.
   *
   * <p>As in MobilityData's GTFS validator, two trips may both list the same wait. For example,
   * there is no overlap if this trip ends with a stop from 10:00 to 10:05, and {@code next} begins
   * with a stop from 10:00 to 10:05.
   */
  public boolean overlaps(TerminalTimes next) {
    boolean sameTimes = lastArrival == next.firstArrival && lastDeparture == next.firstDeparture;
    return lastDeparture > next.firstArrival && !sameTimes;
  }
}
