package mountaintour.file.gtfs.feed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;

/** The list of mistakes found while reading a GTFS feed, in the order in which they were found. */
public final class FaultLog {
  private static final int MAX_UNREADABLE_ROWS = 100_000;

  private final List<Fault> faults = new ArrayList<>();
  private int unreadableRowCount;

  public List<Fault> all() {
    return Collections.unmodifiableList(faults);
  }

  /**
   * Adds a fault to this log, with the name of {@code file} and the line number of its current row.
   */
  void add(FaultKind kind, FeedFileReader file, String cause, FaultSubject subject) {
    add(kind, file.kind(), file.line(), cause, subject);
  }

  void add(FaultKind kind, GtfsFile file, long line, String cause, FaultSubject subject) {
    faults.add(new Fault(kind, file, file.problem(line, cause), subject));
  }

  /**
   * Adds the exception from an unreadable row to this log as a fault, so that the caller can go on
   * to the next row.
   *
   * @throws InputException if more than 100,000 rows have been unreadable. The limit keeps this log
   *     from filling the memory.
   */
  void addFailure(FaultKind kind, FeedFileReader file, InputException failure, FaultSubject subject)
      throws InputException {
    Problem cause = failure.problems().get(0);
    if (++unreadableRowCount > MAX_UNREADABLE_ROWS) {
      throw new InputException(
          cause.line(),
          cause.message() + ". More than " + MAX_UNREADABLE_ROWS + " rows cannot be read.");
    }
    faults.add(new Fault(kind, file.kind(), cause, subject));
  }

  /**
   * Returns an exception with {@code message}. If this log holds a fault in {@code file}, the first
   * such fault is appended as a possible cause. For example, a broken row in routes.txt may be why
   * a route name was not found.
   */
  InputException errorWithLikelyCause(GtfsFile file, String message) {
    for (Fault fault : faults) {
      if (fault.file() == file) {
        String cause = ". The cause may be in " + fault.cause().message() + ".";
        return new InputException(fault.cause().line(), message + cause);
      }
    }
    return new InputException(0, message);
  }
}
