package mountaintour.application.draft;

/**
 * The time zone of a stop, expressed as an offset from some reference clock.
 *
 * @param reference identifies the reference clock. The local times of two stops can be compared
 *     only if they have the same reference.
 * @param secondsAhead how far the stop's local time is ahead of the reference clock
 */
public record StopClock(int reference, long secondsAhead) {}
