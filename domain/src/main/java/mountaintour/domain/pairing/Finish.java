package mountaintour.domain.pairing;

/**
 * A tour that arrives at the base and could be the last tour of the route.
 *
 * <p>The solver may choose a later last tour in order to avoid a merge. For example, ending a daily
 * route at 20:00 instead of 17:00 costs 3 hours, but a merge costs 24.
 *
 * @param tour the number of the tour
 * @param delay the extra waiting if the route ends with this tour instead of the earliest possible
 *     one. It is always less than a period.
 */
public record Finish(int tour, int delay) {}
