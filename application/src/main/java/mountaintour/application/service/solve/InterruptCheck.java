package mountaintour.application.service.solve;

import java.util.function.BooleanSupplier;

/**
 * Whether the thread that asks has been interrupted. It is no lambda, as the first one adds to
 * start-up.
 */
final class InterruptCheck implements BooleanSupplier {
  @Override
  public boolean getAsBoolean() {
    return Thread.currentThread().isInterrupted();
  }
}
