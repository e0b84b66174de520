package mountaintour.domain;

import java.util.function.BooleanSupplier;
import mountaintour.domain.search.Cancellation;

/** The caller asked for a search to stop, and it has. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoppedException() {
    super("the search was stopped");
  }

  /** Returns a cancellation that throws this exception once {@code stop} is true. */
  static Cancellation throwWhen(BooleanSupplier stop) {
    // No lambda: the first one adds to start-up.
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
