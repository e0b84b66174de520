package mountaintour.domain;

import java.util.function.BooleanSupplier;
import mountaintour.domain.search.Cancellation;

/** Thrown by a search that has stopped early because its caller asked it to. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with its standard message. */
  public StoppedException() {
    super("the search was stopped");
  }

  /**
   * Returns a {@link Cancellation} whose {@code check} method polls {@code stop}, and throws a
   * {@code StoppedException} if {@code stop} returns true.
   */
  static Cancellation throwWhen(BooleanSupplier stop) {
    // Not a lambda, because the JVM's first lambda slows start-up.
    return new Cancellation() {
      @Override
      public void check() {
        if (stop.getAsBoolean()) {
          throw new StoppedException();
        }
      }
    };
  }
}
