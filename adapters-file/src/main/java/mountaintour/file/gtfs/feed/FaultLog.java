package mountaintour.file.gtfs.feed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;

/** Collects the faults in a feed's rows while the feed is read, in the order of their discovery. */
public final class FaultLog {
  private static final int MAX_UNREADABLE_ROWS = 100_000;

  private final List<Fault> faults = new ArrayList<>();
  private int unreadableRowCount;

  public List<Fault> all() {
    return Collections.unmodifiableList(faults);
  }

  /** Records a fault in the current row of {@code file}. */
  void add(FaultKind kind, FeedFileReader file, String cause, FaultSubject subject) {
    add(kind, file.kind(), file.line(), cause, subject);
  }

  void add(FaultKind kind, GtfsFile file, long line, String cause, FaultSubject subject) {
    faults.add(new Fault(kind, file, file.problem(line, cause), subject));
  }

  /**
   * Records that a row could not be read, so that reading can continue with the next row.
   *
   * @throws InputException if so many rows are unreadable that their faults could fill the memory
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
   * Returns an error with the given message, followed by the first fault recorded for {@code file},
   * if there is one. That fault may be what caused the error.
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
