package mountaintour.application.draft;

/**
 * The time zone of a stop, given as an offset from a reference time zone. The reference need not be
 * UTC, because an input may reveal only the time differences between stops.
 *
 * @param reference a number that identifies the reference time zone. The local times of two stops
 *     can be compared only if the stops have the same reference.
 * @param secondsAhead how far the stop's local time is ahead of the reference
 */
public record StopClock(int reference, long secondsAhead) {}
