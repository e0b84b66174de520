package mountaintour.application.draft;

/**
 * The time zone of a stop. Some inputs give the offset from UTC. Others reveal only that one stop
 * is, say, two hours ahead of another stop. The offset is therefore measured from a
 * <em>reference</em>, which is either UTC or another stop's time zone.
 *
 * @param reference a number that identifies the reference. The local times of two stops can be
 *     compared only if the stops have the same reference.
 * @param secondsAhead how far the stop's local time is ahead of the reference
 */
public record StopClock(int reference, long secondsAhead) {}
