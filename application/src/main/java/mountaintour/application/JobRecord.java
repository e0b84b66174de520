package mountaintour.application;

import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The outcome of processing one input file in a batch.
 *
 * @param input the name of the input file
 * @param status whether the file was solved, was skipped or failed
 * @param cases the number of timetables that the file's result covers
 * @param time how long the file took
 * @param error the reasons for a failure, one on each line, or the empty string if the file did not
 *     fail
 * @param fingerprint a string that lets a later batch tell whether the file must be solved again.
 *     It starts with a hash of the file's content and a slash. Hashes of the options and of any
 *     expected answers follow.
 * @param notes the notes about how the file was read, one on each line
 * @param answers the main figures of each timetable's answer, such as the number of vehicles. The
 *     list is empty if the file has no result. To save memory, it is also empty for a file with
 *     very many timetables, unless the batch writes a summary.
 * @param warnings the reasons why the answers may be wrong, one on each line
 * @param differingCases the numbers of the cases among {@code answers} that differ from the
 *     expected answers. The job log does not keep these numbers.
 */
public record JobRecord(
    String input,
    Status status,
    int cases,
    Duration time,
    String error,
    String fingerprint,
    String notes,
    List<Answer> answers,
    String warnings,
    Set<Integer> differingCases) {
  /** Creates a record, with copies of the collections. */
  public JobRecord {
    answers = List.copyOf(answers);
    differingCases = Set.copyOf(differingCases);
  }

  /** Creates a record in which no case differs from its expected answer. */
  public JobRecord(
      String input,
      Status status,
      int cases,
      Duration time,
      String error,
      String fingerprint,
      String notes,
      List<Answer> answers,
      String warnings) {
    this(input, status, cases, time, error, fingerprint, notes, answers, warnings, Set.of());
  }

  /** Creates a record without warnings. */
  public JobRecord(
      String input,
      Status status,
      int cases,
      Duration time,
      String error,
      String fingerprint,
      String notes,
      List<Answer> answers) {
    this(input, status, cases, time, error, fingerprint, notes, answers, "");
  }

  /** Creates a record without answers or warnings. */
  public JobRecord(
      String input,
      Status status,
      int cases,
      Duration time,
      String error,
      String fingerprint,
      String notes) {
    this(input, status, cases, time, error, fingerprint, notes, List.of());
  }

  /** Creates a record without notes, answers or warnings. */
  public JobRecord(
      String input, Status status, int cases, Duration time, String error, String fingerprint) {
    this(input, status, cases, time, error, fingerprint, "");
  }

  /**
   * Returns whether the content of the input file has changed since the {@code earlier} run.
   * Returns false if this is unknown, because one of the two records has no hash of the content.
   */
  public boolean hasOtherInputThan(JobRecord earlier) {
    int slash = fingerprint.indexOf('/');
    return slash > 0
        && earlier.fingerprint.indexOf('/') == slash
        && !fingerprint.regionMatches(0, earlier.fingerprint, 0, slash);
  }

  /** The possible outcomes of one file in a batch. */
  public enum Status {
    /** The file was solved. If the batch checks answers, they equal the expected ones. */
    SOLVED,
    /** The file was not solved again, because it has not changed since an earlier run solved it. */
    SKIPPED,
    /** The file was solved, but the expected answers differ or are missing. */
    CHECK_FAILED,
    /**
     * The file failed for one of three reasons: its content is invalid, it caused a warning in a
     * batch that treats warnings as errors, or its result would overwrite a protected file, such as
     * an input.
     */
    FAILED,
    /**
     * The file failed because of the environment, such as an unreadable file, a full disk or too
     * little memory.
     */
    ERROR;

    /** Returns whether this status is {@link #SOLVED} or {@link #SKIPPED}. */
    public boolean isSuccess() {
      return this == SOLVED || this == SKIPPED;
    }
  }
}
