package mountaintour.application.port.in;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.JobRecord;
import mountaintour.application.SolveOptions;

/** Solves many input files in parallel, and writes a separate result for each file. */
public interface BatchUseCase {
  /**
   * Runs a batch. The failure of a single file is recorded in the summary rather than thrown.
   *
   * @param request the inputs, the output folder and the options
   * @param progress is told about each file when it is finished
   * @return the outcome of each file
   * @throws IOException if the batch as a whole cannot run, for example because another batch is
   *     using the output folder
   */
  Summary run(Request request, Progress progress) throws IOException;

  /**
   * Receives the progress of a batch. Its methods are called on the thread that runs the batch.
   * Files are reported in natural order of their names, so 2 comes before 10.
   */
  interface Progress {
    /** Called once before any file is solved, with the number of files found. */
    default void started(int total) {}

    /**
     * Called when the outcome of a file is final.
     *
     * @param job the outcome of the file
     * @param done the number of files finished so far, including this one
     * @param total the number of files found
     */
    void finished(JobRecord job, int done, int total);

    /**
     * Called instead of {@link #finished} for a file that failed because the JVM ran out of heap.
     * The default implementation calls {@code finished}.
     */
    default void ranOutOfMemory(JobRecord job, int done, int total) {
      finished(job, done, total);
    }

    /**
     * Receives a message for the user about the batch itself, such as which files it ignored or
     * renamed.
     */
    default void note(String message) {}
  }

  /** The optional behaviours of a batch. */
  enum Flag {
    /** Compares each result with the expected answers that are stored next to its input. */
    CHECK,
    /** Skips files that an earlier run solved and that have not changed since. */
    RESUME,
    /** Stops the batch at the first file that fails. */
    FAIL_FAST,
    /** Searches folders for files of every format, including workbooks and GTFS feeds. */
    ALL_FORMATS,
    /**
     * Treats a file as failed if it has a {@linkplain mountaintour.application.Note#warning
     * warning}.
     */
    FAIL_ON_WARNING
  }

  /**
   * Describes a batch to run.
   *
   * @param inputs the paths of input files and of folders to search. An entry of the form
   *     {@code @FILE} names a text file that lists more inputs.
   * @param output the folder for the results and the job log
   * @param options how to read, solve and write each file
   * @param jobs the number of files to work on at the same time
   * @param flags the optional behaviours to turn on
   * @param summary the file that receives a table of all answers, or empty for no summary
   */
  record Request(
      List<String> inputs,
      String output,
      SolveOptions options,
      int jobs,
      Set<Flag> flags,
      Optional<String> summary) {
    /**
     * Creates a request, with copies of the inputs and flags.
     *
     * @throws IllegalArgumentException if {@code jobs} is less than 1
     */
    public Request {
      if (jobs < 1) {
        throw new IllegalArgumentException("jobs is " + jobs + ", but must be 1 or more");
      }
      inputs = List.copyOf(inputs);
      flags = Set.copyOf(flags);
    }

    /** Creates a request that writes no summary file. */
    public Request(
        List<String> inputs, String output, SolveOptions options, int jobs, Set<Flag> flags) {
      this(inputs, output, options, jobs, flags, Optional.empty());
    }

    /** Returns a copy of this request that also writes a table of all answers to {@code file}. */
    public Request withSummary(String file) {
      return new Request(inputs, output, options, jobs, flags, Optional.of(file));
    }

    /**
     * Returns a request with the default options and no flags. The batch works on as many files at
     * a time as there are processor cores.
     */
    public static Request of(List<String> inputs, String output) {
      int cores = Runtime.getRuntime().availableProcessors();
      return new Request(inputs, output, SolveOptions.DEFAULT, cores, Set.of());
    }
  }

  /**
   * The outcome of a whole batch.
   *
   * @param found the number of input files found, which exceeds the number finished if the batch
   *     stopped early
   * @param finished the record of each finished file, in natural order of the files' names
   * @param elapsed how long the batch took
   */
  record Summary(int found, List<JobRecord> finished, Duration elapsed) {
    /** Creates a summary, with a copy of the list of records. */
    public Summary {
      finished = List.copyOf(finished);
    }

    /** Returns the number of finished files that have the given status. */
    public int count(JobRecord.Status status) {
      return (int) finished.stream().filter(job -> job.status() == status).count();
    }

    /**
     * Returns whether at least one input file was found, and every file was either solved or
     * skipped as unchanged.
     */
    public boolean isSuccess() {
      return found > 0 && count(JobRecord.Status.SOLVED) + count(JobRecord.Status.SKIPPED) == found;
    }

    /**
     * Returns the record of the file that took longest, ignoring skipped files, or empty if no file
     * was worked on.
     */
    public Optional<JobRecord> slowest() {
      return finished.stream()
          .filter(job -> job.status() != JobRecord.Status.SKIPPED)
          .max(Comparator.comparing(JobRecord::time));
    }
  }
}
