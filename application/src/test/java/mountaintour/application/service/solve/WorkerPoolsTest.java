package mountaintour.application.service.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.junit.jupiter.api.Test;

class WorkerPoolsTest {
  @Test
  void awaitRethrowsAnErrorAndWrapsACheckedException() {
    assertThatThrownBy(
            () -> WorkerPools.await(CompletableFuture.failedFuture(new OutOfMemoryError())))
        .isInstanceOf(OutOfMemoryError.class);
    assertThatThrownBy(() -> WorkerPools.await(CompletableFuture.failedFuture(new IOException())))
        .isInstanceOf(IllegalStateException.class)
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() {
    Thread.currentThread().interrupt();

    Throwable thrown = catchThrowable(() -> WorkerPools.await(new CompletableFuture<>()));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(InterruptedIOException.class);
  }

  @Test
  void workersDoNotKeepTheProgramAlive() throws InterruptedIOException {
    ExecutorService workers = WorkerPools.create(1);

    assertThat(WorkerPools.await(workers.submit(() -> Thread.currentThread().isDaemon()))).isTrue();
    WorkerPools.shutDown(workers);
    assertThat(workers.isShutdown()).isTrue();
  }
}
