package mountaintour.application;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import mountaintour.application.wording.NoRouteAdvice;
import mountaintour.domain.NoRouteException;

/**
 * How to read an input. Start from {@link #DEFAULT}.
 *
 * <p>The base, start, transfer, empty runs and {@code fleet} belong to the {@link Question}. They
 * also stand here, for the readers that apply them and the calls that take no question.
 *
 * @param format the name of a reader; when absent, the input's first lines decide
 * @param encoding for input without a byte-order mark; when absent, UTF-8 or UTF-16
 * @param base the base's name; when absent, the first tour's origin
 * @param start since the midnight that begins Monday; a daily timetable uses the time of day
 * @param transfer the least time between arriving and leaving
 * @param strict whether to accept only the contest's own format, limits and layout
 * @param selection which part of the input is the timetable
 * @param emptyRuns the ways between camps beside the tours
 * @param fleet whether to find a fleet rather than a route; the timetable may then be in pieces
 * @param fileName the input's name without its folders, or the empty string; its extension picks
 *     the reader if none recognises the content
 */
public record ReadOptions(
    Optional<String> format,
    Optional<Charset> encoding,
    Optional<String> base,
    Duration start,
    Duration transfer,
    boolean strict,
    Selection selection,
    EmptyRunOptions emptyRuns,
    boolean fleet,
    String fileName) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Duration.ZERO,
          Duration.ZERO,
          false);

  public ReadOptions {
    checkStart(start);
    checkTransfer(transfer);
  }

  /** Options for a route through the whole input, without empty runs. */
  public ReadOptions(
      Optional<String> format,
      Optional<Charset> encoding,
      Optional<String> base,
      Duration start,
      Duration transfer,
      boolean strict) {
    this(
        format,
        encoding,
        base,
        start,
        transfer,
        strict,
        Selection.DEFAULT,
        EmptyRunOptions.NONE,
        false);
  }

  /** Options for an input without a name. */
  public ReadOptions(
      Optional<String> format,
      Optional<Charset> encoding,
      Optional<String> base,
      Duration start,
      Duration transfer,
      boolean strict,
      Selection selection,
      EmptyRunOptions emptyRuns,
      boolean fleet) {
    this(format, encoding, base, start, transfer, strict, selection, emptyRuns, fleet, "");
  }

  public ReadOptions withFormat(String name) {
    return new ReadOptions(
        Optional.of(name),
        encoding,
        base,
        start,
        transfer,
        strict,
        selection,
        emptyRuns,
        fleet,
        fileName);
  }

  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(
        format,
        Optional.of(charset),
        base,
        start,
        transfer,
        strict,
        selection,
        emptyRuns,
        fleet,
        fileName);
  }

  public ReadOptions withBase(String camp) {
    return new ReadOptions(
        format,
        encoding,
        Optional.of(camp),
        start,
        transfer,
        strict,
        selection,
        emptyRuns,
        fleet,
        fileName);
  }

  public ReadOptions withStart(Duration time) {
    return new ReadOptions(
        format, encoding, base, time, transfer, strict, selection, emptyRuns, fleet, fileName);
  }

  public ReadOptions withTransfer(Duration time) {
    return new ReadOptions(
        format, encoding, base, start, time, strict, selection, emptyRuns, fleet, fileName);
  }

  public ReadOptions withStrict(boolean on) {
    return new ReadOptions(
        format, encoding, base, start, transfer, on, selection, emptyRuns, fleet, fileName);
  }

  public ReadOptions withSelection(Selection part) {
    return new ReadOptions(
        format, encoding, base, start, transfer, strict, part, emptyRuns, fleet, fileName);
  }

  public ReadOptions withEmptyRuns(EmptyRunOptions runs) {
    return new ReadOptions(
        format, encoding, base, start, transfer, strict, selection, runs, fleet, fileName);
  }

  public ReadOptions withFleet(boolean on) {
    return new ReadOptions(
        format, encoding, base, start, transfer, strict, selection, emptyRuns, on, fileName);
  }

  public ReadOptions withFileName(String name) {
    return new ReadOptions(
        format, encoding, base, start, transfer, strict, selection, emptyRuns, fleet, name);
  }

  /**
   * These options, with all of the question that they have a place for. This is what a reader gets.
   * Call it after {@link #withSelection}, since the selection holds {@code per} and {@code within}.
   *
   * @throws IllegalArgumentException if they already ask something else, which would be lost
   */
  public ReadOptions withQuestion(Question question) {
    if (!agreesWith(question)) {
      throw new IllegalArgumentException(
          "the options for reading disagree with the question; give the base, start, transfer, empty runs, fleet, per and within to the Question alone");
    }
    return new ReadOptions(
        format,
        encoding,
        question.base(),
        question.start(),
        question.transfer(),
        strict,
        selection.with(question),
        question.emptyRuns(),
        question.isFleet(),
        fileName);
  }

  /**
   * How to end the message for a timetable without a route: with the option that would give one.
   */
  public String advice(NoRouteException failure) {
    return "; " + NoRouteAdvice.of(failure, fleet, !emptyRuns.isNone());
  }

  /** Whether each option that a question has too is either left unset or the same. */
  private boolean agreesWith(Question question) {
    return isUnsetOr(fleet, false, question.isFleet())
        && isUnsetOr(base, Optional.empty(), question.base())
        && isUnsetOr(start, Duration.ZERO, question.start())
        && isUnsetOr(transfer, Duration.ZERO, question.transfer())
        && isUnsetOr(emptyRuns, EmptyRunOptions.NONE, question.emptyRuns())
        && isUnsetOr(selection.per(), Optional.empty(), question.per())
        && isUnsetOr(selection.within(), OptionalInt.empty(), question.within());
  }

  private static <T> boolean isUnsetOr(T value, T unset, T asked) {
    return value.equals(unset) || value.equals(asked);
  }

  static void checkStart(Duration start) {
    if (start.isNegative() || start.toDays() >= 7) {
      throw new IllegalArgumentException("start is " + start + "; expected a time within a week");
    }
  }

  static void checkTransfer(Duration transfer) {
    if (transfer.isNegative() || transfer.toSeconds() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "transfer is " + transfer.toSeconds() + " s; expected 0 to 68 years");
    }
  }
}
