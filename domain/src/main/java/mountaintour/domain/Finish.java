package mountaintour.domain;

/**
 * An arrival at the base that the route can end with. Choosing it adds {@code delay}, less than a
 * period, to the waiting, and joins the loops of all finishes up to it.
 */
record Finish(int tour, int delay) {}
