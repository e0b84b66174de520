package mountaintour.application.service.solve;

import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Threads that work for a use case. */
public final class WorkerPools {
  private WorkerPools() {}

  public static ExecutorService create(int threadCount) {
    return Executors.newFixedThreadPool(threadCount, new DaemonThreadFactory());
  }

  /** Waits for a result, and throws what the task threw as if it had run on this thread. */
  public static <T> T await(Future<T> task) throws InterruptedIOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    }
  }

  /** Drops tasks not yet begun, and gives the others a moment: one may wait on a pipe for ever. */
  public static void shutDown(ExecutorService workers) throws InterruptedIOException {
    workers.shutdownNow();
    try {
      workers.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** A worker that is left behind must not keep the program alive. */
  private static final class DaemonThreadFactory implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
      Thread thread = new Thread(work, "mountain-tour-worker");
      thread.setDaemon(true);
      return thread;
    }
  }
}
