package mountaintour.application.service.batch;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Makes files wait their turn rather than overfill the heap together. */
final class HeapBudget {
  // The heap that a byte of input usually needs at most. A file that needs more is run again alone.
  private static final int HEAP_BYTES_PER_INPUT_BYTE = 16;

  private final int totalMegabytes;
  private final Semaphore freeMegabytes;

  HeapBudget(long heapBytes) {
    totalMegabytes = (int) Math.min(1 << 30, heapBytes >> 20);
    freeMegabytes = new Semaphore(totalMegabytes, /* fair= */ true);
  }

  /** Does the work once an input of this size has room. */
  <T> T runWithRoomFor(long inputBytes, Supplier<T> work) {
    return runWithReservation(
        (int) Math.min(totalMegabytes, 1 + ((inputBytes * HEAP_BYTES_PER_INPUT_BYTE) >> 20)), work);
  }

  /** Does the work once no other is under way. */
  <T> T runAlone(Supplier<T> work) {
    return runWithReservation(totalMegabytes, work);
  }

  private <T> T runWithReservation(int megabytes, Supplier<T> work) {
    freeMegabytes.acquireUninterruptibly(megabytes);
    try {
      return work.get();
    } finally {
      freeMegabytes.release(megabytes);
    }
  }
}
