package mountaintour.domain;

/**
 * Thrown when the smallest fleet would have to begin or end a block at a camp that no empty run
 * joins to a depot.
 */
public final class NoDepotException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int camp;

  NoDepotException(int camp) {
    super("a block must begin or end at camp " + camp + ", which no empty run joins to a depot");
    this.camp = camp;
  }

  /** Returns the number of the camp that no empty run joins to a depot. */
  public int camp() {
    return camp;
  }
}
