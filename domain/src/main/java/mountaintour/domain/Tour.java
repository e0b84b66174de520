package mountaintour.domain;

/**
 * A one-way trip between two camps that is offered once in every period.
 *
 * @param from the camp that the tour leaves
 * @param to the camp at which the tour arrives
 * @param departure the time within the period at which the tour leaves
 * @param duration the time that the tour takes, which may be longer than the period
 */
public record Tour(int from, int to, int departure, int duration) {}
