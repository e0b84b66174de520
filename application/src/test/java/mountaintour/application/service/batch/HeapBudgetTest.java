package mountaintour.application.service.batch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapBudgetTest {
  private static final long MEGABYTE = 1 << 20;

  private final JobRunner.HeapBudget heap = new JobRunner.HeapBudget(64 * MEGABYTE);

  @Test
  void smallFilesShareTheHeap() {
    assertThat(mustWaitBeside(MEGABYTE, () -> heap.runWithRoomFor(MEGABYTE, () -> 0))).isFalse();
  }

  @Test
  void largeFilesTakeTurns() {
    assertThat(mustWaitBeside(3 * MEGABYTE, () -> heap.runWithRoomFor(3 * MEGABYTE, () -> 0)))
        .isTrue();
  }

  @Test
  void aFileThatMustBeAloneWaitsEvenForATinyOne() {
    assertThat(mustWaitBeside(0, () -> heap.runAlone(() -> 0))).isTrue();
  }

  /**
   * Whether other work comes to a halt, rather than to its end, while a file is being worked on.
   */
  private boolean mustWaitBeside(long bytes, Runnable work) {
    Thread other = new Thread(work);
    return heap.runWithRoomFor(
        bytes,
        () -> {
          other.start();
          while (other.isAlive() && other.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
          return other.isAlive();
        });
  }
}
