package mountaintour.application.service.solve;

import java.util.function.BooleanSupplier;

/**
 * Reports whether the current thread has been interrupted. This is a class rather than a lambda
 * because the first use of a lambda slows the JVM's start-up.
 */
final class InterruptCheck implements BooleanSupplier {
  @Override
  public boolean getAsBoolean() {
    return Thread.currentThread().isInterrupted();
  }
}
