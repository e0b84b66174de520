package mountaintour.domain;

/**
 * Thrown when a vehicle would have to begin or end its block at a camp that has no empty run to or
 * from any depot.
 */
public final class NoDepotException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int camp;

  NoDepotException(int camp) {
    super("a block must begin or end at camp " + camp + ", which no empty run joins to a depot");
    this.camp = camp;
  }

  /** Returns the number of the camp that has no empty run to or from any depot. */
  public int camp() {
    return camp;
  }
}
