package mountaintour.application.draft;

/**
 * A stop's local time.
 *
 * @param reference a number for the clock that this one is measured from; two stops can be compared
 *     only if they share it
 * @param secondsAhead of that clock
 */
public record StopClock(int reference, long secondsAhead) {}
