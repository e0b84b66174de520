package mountaintour.application.service.solve;

import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Static methods that create and shut down thread pools, and wait for their tasks. */
public final class WorkerPools {
  private WorkerPools() {}

  public static ExecutorService create(int threadCount) {
    return Executors.newFixedThreadPool(threadCount, new DaemonThreadFactory());
  }

  /**
   * Waits for a task and returns its result. If the task threw an unchecked exception or an error,
   * this method rethrows it unwrapped.
   *
   * @throws InterruptedIOException if the calling thread is interrupted while it waits
   */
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

  /**
   * Cancels the pool's tasks, and waits up to two seconds for running tasks to end. The wait is
   * limited because a task may be blocked on a pipe for ever.
   */
  public static void shutDown(ExecutorService workers) throws InterruptedIOException {
    workers.shutdownNow();
    try {
      workers.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Creates daemon threads, so that a worker that never finishes cannot keep the JVM alive. */
  private static final class DaemonThreadFactory implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
      Thread thread = new Thread(work, "mountain-tour-worker");
      thread.setDaemon(true);
      return thread;
    }
  }
}
