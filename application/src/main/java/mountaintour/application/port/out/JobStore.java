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
   * @param inputs the input files, folders and list files, as the user named them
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
   * One run of a batch. Closing it discards any results that were not published, and unlocks the
   * output.
   */
  interface Batch extends Closeable {
    /**
     * Returns one job for each input, without duplicates and in natural order of their names, so 2
     * comes before 10.
     */
    List<Job> jobs();

    /**
     * Returns the names of the files that have one of the given extensions and that the search of
     * folders saw but did not take as inputs.
     */
    default List<String> passedOver(Set<String> extensions) {
      return List.of();
    }

    /**
     * Returns the summary table that will be written to {@code file}. Call this before solving, so
     * that an unusable file is found before any work is done.
     *
     * @throws IOException if the file cannot be written, or writing it would overwrite a file that
     *     must be kept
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
     * result that a batch wrote never counts as expected answers.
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
     * Returns the record of the earlier run that wrote this job's result, or empty if that result
     * is missing or has changed since.
     */
    Optional<JobRecord> lastRun() throws IOException;

    /**
     * Opens a stream for a new result. The result stays invisible until the stream is closed and
     * {@link #publish} is called. Calling this method again discards the unpublished result.
     */
    OutputStream newResult() throws IOException;

    /**
     * Logs the record, and atomically puts the new result in its place.
     *
     * @throws IOException if the log or the result cannot be written
     * @throws InputException if the result would overwrite a file that must be kept
     */
    void publish(JobRecord record) throws IOException, InputException;

    /**
     * Logs the record, and keeps the result of the {@linkplain #lastRun last run}, which is still
     * correct for the input.
     */
    void skip(JobRecord record) throws IOException;

    /**
     * Logs the record of a failure, and makes sure that the place of this input's result holds
     * neither a new nor an old result.
     *
     * <p>The user may still want the old result, so an implementation should keep it under another
     * name, unless the input is invalid and {@linkplain JobRecord#hasOtherInputThan has changed}
     * since.
     */
    void fail(JobRecord record) throws IOException;

    /**
     * Returns messages for the user about the side effects of ending this job, such as a file that
     * was renamed.
     */
    default List<String> notes() {
      return List.of();
    }
  }
}
