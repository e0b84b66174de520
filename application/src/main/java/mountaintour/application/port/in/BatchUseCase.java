package mountaintour.application.port.in;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.JobRecord;
import mountaintour.application.SolveOptions;

/** Solves many files in parallel, each to a result of its own. */
public interface BatchUseCase {
  /**
   * Runs the batch. A file's failure is recorded, not thrown.
   *
   * @throws IOException if the batch as a whole cannot run: the output is in use, say
   */
  Summary run(Request request, Progress progress) throws IOException;

  /** Hears of each file once it is final, in natural order, on the calling thread. */
  interface Progress {
    default void started(int total) {}

    void finished(JobRecord job, int done, int total);

    /** Is called in place of {@link #finished} for a file that failed because the heap ran out. */
    default void ranOutOfMemory(JobRecord job, int done, int total) {
      finished(job, done, total);
    }

    /** Hears what the user should know of the batch: files that it passed over or renamed. */
    default void note(String message) {}
  }

  /** The switches of a batch. */
  enum Flag {
    /** Compare each result with the expected answers beside its input. */
    CHECK,
    /** Skip files that were solved before and have not changed. */
    RESUME,
    /** Stop at the first file that fails. */
    FAIL_FAST,
    /** Search folders for the files of every format, also workbooks and feeds. */
    ALL_FORMATS,
    /** Fail a file that has a {@linkplain mountaintour.application.Note#warning warning}. */
    FAIL_ON_WARNING
  }

  /**
   * What to run.
   *
   * @param inputs files, folders and {@code @list} files
   * @param output the folder for results and the job log
   * @param jobs how many files to work on at once
   * @param summary the file for a table of all answers, if one is wanted
   */
  record Request(
      List<String> inputs,
      String output,
      SolveOptions options,
      int jobs,
      Set<Flag> flags,
      Optional<String> summary) {
    public Request {
      if (jobs < 1) {
        throw new IllegalArgumentException("jobs is " + jobs + ", but must be 1 or more");
      }
      inputs = List.copyOf(inputs);
      flags = Set.copyOf(flags);
    }

    /** A request without a summary. */
    public Request(
        List<String> inputs, String output, SolveOptions options, int jobs, Set<Flag> flags) {
      this(inputs, output, options, jobs, flags, Optional.empty());
    }

    public Request withSummary(String file) {
      return new Request(inputs, output, options, jobs, flags, Optional.of(file));
    }

    /** A request with default options, no flags and a job for each core. */
    public static Request of(List<String> inputs, String output) {
      int cores = Runtime.getRuntime().availableProcessors();
      return new Request(inputs, output, SolveOptions.DEFAULT, cores, Set.of());
    }
  }

  /**
   * How a batch went.
   *
   * @param found the number of inputs; more than were finished if the batch stopped early
   * @param finished a record for each file finished, in natural order
   */
  record Summary(int found, List<JobRecord> finished, Duration elapsed) {
    public Summary {
      finished = List.copyOf(finished);
    }

    public int count(JobRecord.Status status) {
      return (int) finished.stream().filter(job -> job.status() == status).count();
    }

    /** Whether there was input, and all of it is solved. */
    public boolean isSuccess() {
      return found > 0 && count(JobRecord.Status.SOLVED) + count(JobRecord.Status.SKIPPED) == found;
    }

    public Optional<JobRecord> slowest() {
      return finished.stream()
          .filter(job -> job.status() != JobRecord.Status.SKIPPED)
          .max(Comparator.comparing(JobRecord::time));
    }
  }
}
