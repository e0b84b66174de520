package mountaintour.domain.pairing;

/**
 * A candidate for the last tour of a route: a tour that arrives at the base. Choosing a later
 * candidate adds waiting but can save merges, because the loops of that candidate and of all
 * earlier candidates are then joined at the base.
 *
 * @param tour the tour that arrives
 * @param delay the extra waiting compared with the earliest candidate, always less than a period
 */
public record Finish(int tour, int delay) {}
