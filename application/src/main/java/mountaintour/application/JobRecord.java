package mountaintour.application;

import java.time.Duration;
import java.util.List;

/**
 * What became of one file of a batch.
 *
 * @param input the file's name
 * @param cases how many cases its result holds
 * @param error why it failed, a line for each reason; empty if it did not
 * @param fingerprint digests of all that the outcome depends on: the input's content and, after a
 *     slash, the options and answers
 * @param notes what the reader had to say, a line for each note
 * @param answers one for each case, or none: a file of very many cases has them only in a batch
 *     that writes a summary
 * @param warnings why the answers may be wrong, a line for each reason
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
    String warnings) {
  public JobRecord {
    answers = List.copyOf(answers);
  }

  /** A record without warnings. */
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

  /** A record without answers. */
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

  /** A record without notes. */
  public JobRecord(
      String input, Status status, int cases, Duration time, String error, String fingerprint) {
    this(input, status, cases, time, error, fingerprint, "");
  }

  /** Whether the input's content is known to be another than it was in an earlier run. */
  public boolean hasOtherInputThan(JobRecord earlier) {
    int slash = fingerprint.indexOf('/');
    return slash > 0
        && earlier.fingerprint.indexOf('/') == slash
        && !fingerprint.regionMatches(0, earlier.fingerprint, 0, slash);
  }

  /** The outcomes of a file. */
  public enum Status {
    /** Solved, and equal to the expected answers if they were checked. */
    SOLVED,
    /** Unchanged since it was solved. */
    SKIPPED,
    /** Solved, but the expected answers differ or are missing. */
    CHECK_FAILED,
    /**
     * The input is bad, has a warning that is not allowed, or its result would overwrite something.
     */
    FAILED,
    /** The environment failed: an unreadable file, a full disk, too little memory. */
    ERROR;

    public boolean isSuccess() {
      return this == SOLVED || this == SKIPPED;
    }
  }
}
