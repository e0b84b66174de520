package mountaintour.domain.pairing;

/**
 * An arrival at the base with which a route can end. Ending with a later arrival costs extra
 * waiting, but joins its loop with the loops of all earlier finishes.
 *
 * @param tour the tour that arrives
 * @param delay the extra waiting compared with the earliest finish, which is less than a period
 */
public record Finish(int tour, int delay) {}
