package mountaintour.application.service.solve;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.StoppedException;
import mountaintour.domain.Timetable;

/**
 * Finds a fleet with the built-in solver, solving the fleet's parts in parallel on all processor
 * cores.
 */
public final class FindFleetService implements FindFleetUseCase {
  @Override
  public Fleet findFleet(Timetable timetable) {
    return Fleet.of(timetable, new InterruptCheck(), FindFleetService::runInParallel);
  }

  @Override
  public ShiftedFleet findShiftedFleet(Timetable timetable, ShiftRules rules) {
    return ShiftedFleet.of(timetable, rules, new InterruptCheck(), FindFleetService::runInParallel);
  }

  private static void runInParallel(List<Runnable> parts) {
    if (parts.size() == 1) {
      parts.get(0).run();
      return;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = WorkerPools.create(Math.min(parts.size(), cores));
    try {
      List<Future<?>> futures = new ArrayList<>();
      for (Runnable part : parts) {
        futures.add(workers.submit(part));
      }
      for (Future<?> part : futures) {
        if (Thread.currentThread().isInterrupted()) {
          throw new StoppedException();
        }
        WorkerPools.await(part);
      }
    } catch (InterruptedIOException e) {
      throw new StoppedException();
    } finally {
      workers.shutdownNow(); // interrupts the parts that are still being solved, which stops them
    }
  }
}
