package mountaintour.application.port.out;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;

/**
 * The storage of a batch: it finds the input files, and keeps the results and the log of what was
 * done.
 */
public interface JobStore {
  /**
   * Finds the inputs of a batch, and locks {@code output} against other batches until the returned
   * batch is closed.
   *
   * @param inputs the inputs as the user named them: files, folders to search, and files that list
   *     more inputs
   * @param inputExtensions the extensions of the files to take from folders, in lower case and
   *     without a dot
   * @param output where the results and the log go
   * @param resultExtension the extension of the result files, without a dot
   * @throws IOException if another batch is using the output, or the inputs cannot be listed
   */
  Batch open(
      List<String> inputs, Set<String> inputExtensions, String output, String resultExtension)
      throws IOException;

  /**
   * One run of a batch. Closing it discards any results that were written but not {@linkplain
   * Job#publish committed}, and lets other batches use the output location.
   */
  interface Batch extends Closeable {
    /**
     * Returns one job for each distinct input. The jobs are sorted by name in natural order, so
     * {@code 2.in} comes before {@code 10.in}.
     */
    List<Job> jobs();

    /**
     * Returns the names of files that the batch saw in its input folders but ignored, so that the
     * user can be told about them. Only files with one of the given extensions are listed.
     */
    default List<String> passedOver(Set<String> extensions) {
      return List.of();
    }

    /**
     * Returns an object that will write the batch's summary table to {@code file}. Call this method
     * before solving, so that a bad path is reported before any work is done.
     *
     * @throws IOException if the file cannot be written, or writing it would overwrite an input, a
     *     result or the log
     */
    default SummaryTable summaryTo(String file) throws IOException {
      throw new IOException("this job store writes no summary");
    }
  }

  /** The table that lists the answers of all files of a batch. */
  interface SummaryTable {
    /**
     * Writes the table atomically, so that it appears either complete or not at all.
     *
     * @param finished the record of each finished file
     * @param byteOrderMark whether to begin the table with a byte-order mark
     * @param notes receives a message if an existing file had to be kept under another name
     */
    void write(List<JobRecord> finished, boolean byteOrderMark, Consumer<String> notes)
        throws IOException;
  }

  /**
   * One input of a batch, together with the place where its result is stored.
   *
   * <p>Different jobs are used from different threads at the same time. However, {@link #publish},
   * {@link #skip} and {@link #fail}, which end a job, are all called from one thread.
   */
  interface Job {
    /** Returns the name of the input, for messages and the log. */
    String name();

    /** Returns the size of the input in bytes, or 0 if the size is unknown. */
    long size();

    /** Opens the input. The caller closes the stream. */
    InputStream openInput() throws IOException;

    /**
     * Opens the answers that the user expects for this input, or returns empty if there are none. A
     * result file from an earlier batch is never treated as the expected answers.
     */
    Optional<InputStream> openExpected() throws IOException;

    /**
     * Returns a phrase that tells the user where to put the expected answers, such as {@code beside
     * the input}.
     */
    default String placeOfExpected() {
      return "beside the input";
    }

    /**
     * Returns the log entry of the earlier run that wrote this job's result file. Returns empty if
     * the result file is missing, or has been modified since that run.
     */
    Optional<JobRecord> lastRun() throws IOException;

    /**
     * Opens a stream for writing this job's new result. The data is temporary until the caller
     * closes the stream and calls {@link #publish}. Calling this method again discards the
     * temporary data.
     */
    OutputStream newResult() throws IOException;

    /**
     * Ends the job successfully: appends {@code record} to the batch's log, and atomically moves
     * the {@linkplain #newResult new result} to its final location.
     *
     * @throws IOException if the log or the result cannot be written
     * @throws InputException if the result would overwrite a protected file, such as an input
     */
    void publish(JobRecord record) throws IOException, InputException;

    /**
     * Ends a job whose input has not changed since the {@linkplain #lastRun last run}: appends
     * {@code record} to the batch's log, and keeps the existing result.
     */
    void skip(JobRecord record) throws IOException;

    /**
     * Ends a job that failed: appends {@code record} to the batch's log, discards any new result,
     * and removes any old result from its usual location.
     *
     * <p>The user may still want the old result, so an implementation should normally rename it
     * rather than delete it. However, if the input {@linkplain JobRecord#hasOtherInputThan has
     * changed} and is now invalid, the old result is out of date and should be deleted.
     */
    void fail(JobRecord record) throws IOException;

    /**
     * Returns messages for the user about what {@link #publish}, {@link #skip} or {@link #fail} did
     * to other files, such as renaming an old result.
     */
    default List<String> notes() {
      return List.of();
    }
  }
}
