package mountaintour.domain.pairing;

/**
 * An arrival at the base that the route can end with. Choosing it adds {@code delay}, less than a
 * period, to the waiting, and joins the loops of all finishes up to it.
 */
public record Finish(int tour, int delay) {}
