package mountaintour.domain;

/**
 * A one-way trip between two camps that is offered once in every period.
 *
 * @param departure the time within the period at which it leaves
 */
public record Tour(int from, int to, int departure, int duration) {}
