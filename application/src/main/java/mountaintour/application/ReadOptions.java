package mountaintour.application;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import mountaintour.application.wording.NoRouteAdvice;
import mountaintour.domain.NoRouteException;

/**
 * The options for reading an input: its format, which of its tours to take, and the {@link
 * Question} (route or fleet) that will be asked about them. Start from {@link #DEFAULT} and call
 * the {@code with} methods, each of which returns a changed copy.
 *
 * <pre>{@code ReadOptions.DEFAULT.withFormat("csv").withQuestion(Question.FLEET)}</pre>
 *
 * @param format the name of the input format; if absent, the format is detected from the input's
 *     first lines
 * @param encoding the encoding of input that has no byte-order mark; if absent, UTF-8 or UTF-16
 * @param strict whether to accept only input that follows the Code Jam contest's format, size
 *     limits and layout exactly
 * @param selection which columns, sheets, dates and transit lines of the input make up the
 *     timetable. The constructor overwrites the deprecated {@link Selection#per} and {@link
 *     Selection#within} with the values in {@code question}.
 * @param fileName the input's file name without its folders, or the empty string. If the format
 *     cannot be detected from the content, the file's extension decides.
 * @param question whether a route or a fleet is wanted, and by which rules
 */
@SuppressWarnings("InlineMeSuggester") // its annotation would be a dependency
public record ReadOptions(
    Optional<String> format,
    Optional<Charset> encoding,
    boolean strict,
    Selection selection,
    String fileName,
    Question question) {
  /**
   * The default options, which detect the format and the encoding, select nothing in particular
   * from the input, and ask for a route.
   */
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Optional.empty(), Optional.empty(), false, Selection.DEFAULT, "", Question.ROUTE);

  /**
   * Creates options from all their components. Prefer {@link #DEFAULT} and the {@code with}
   * methods, since later releases may add components.
   */
  public ReadOptions {
    selection = selection.withValuesOf(question);
  }

  /**
   * Creates options that read the whole input and ask for a route without empty runs. For the
   * meaning of {@code base}, {@code start} and {@code transfer}, see the methods of {@link
   * Question} with the same names.
   *
   * @throws IllegalArgumentException if {@code start} or {@code transfer} is out of range
   */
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

  /**
   * Creates options for an input that has no file name. {@link Question} describes {@code base},
   * {@code start}, {@code transfer}, {@code emptyRuns} and {@code fleet}.
   *
   * @throws IllegalArgumentException if {@code start} or {@code transfer} is out of range
   */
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

  /**
   * Creates options from individual settings, for a caller that has no {@link Question} object. The
   * settings {@code base}, {@code start}, {@code transfer}, {@code emptyRuns} and {@code fleet} are
   * described in {@code Question}.
   *
   * @param selection what to read from the input. It may also say which nearby stops to join and
   *     which tours share vehicles.
   * @throws IllegalArgumentException if {@code start} or {@code transfer} is out of range
   */
  public ReadOptions(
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
    this(
        format,
        encoding,
        strict,
        selection,
        fileName,
        selection
            .applyTo(Question.builder())
            .optionalBase(base)
            .start(start)
            .transfer(transfer)
            .emptyRuns(emptyRuns)
            .fleet(fleet)
            .build());
  }

  /**
   * Returns the name of the base camp, or empty if none was chosen.
   *
   * @deprecated Use {@code question().base()}; see {@link Question#base}.
   */
  @Deprecated(since = "1.5.0")
  public Optional<String> base() {
    return question.base();
  }

  /**
   * Returns the time at which a route starts, counted from Monday 00:00.
   *
   * @deprecated Use {@code question().start()}; see {@link Question#start}.
   */
  @Deprecated(since = "1.5.0")
  public Duration start() {
    return question.start();
  }

  /**
   * Returns the minimum time between arriving at a camp and leaving it.
   *
   * @deprecated Use {@code question().transfer()}; see {@link Question#transfer}.
   */
  @Deprecated(since = "1.5.0")
  public Duration transfer() {
    return question.transfer();
  }

  /**
   * Returns the empty runs that are allowed.
   *
   * @deprecated Use {@code question().emptyRuns()}; see {@link Question#emptyRuns}.
   */
  @Deprecated(since = "1.5.0")
  public EmptyRunOptions emptyRuns() {
    return question.emptyRuns();
  }

  /**
   * Returns whether these options ask for a fleet rather than a route.
   *
   * @deprecated Use {@code question().isFleet()}; see {@link Question#isFleet}.
   */
  @Deprecated(since = "1.5.0")
  public boolean fleet() {
    return question.isFleet();
  }

  /**
   * Returns a copy that uses the reader called {@code name}, such as {@code csv}, instead of
   * detecting the format.
   */
  public ReadOptions withFormat(String name) {
    return new ReadOptions(Optional.of(name), encoding, strict, selection, fileName, question);
  }

  /**
   * Returns a copy that decodes text with {@code charset}, unless the input has a byte-order mark.
   */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(format, Optional.of(charset), strict, selection, fileName, question);
  }

  /**
   * Returns a copy with strict mode turned on or off. Strict mode accepts only input that follows
   * the Code Jam contest's format, size limits and layout exactly.
   */
  public ReadOptions withStrict(boolean on) {
    return new ReadOptions(format, encoding, on, selection, fileName, question);
  }

  /**
   * Returns a copy with {@code name} as the input's file name, which should not include folders.
   */
  public ReadOptions withFileName(String name) {
    return new ReadOptions(format, encoding, strict, selection, name, question);
  }

  /**
   * Returns a copy that reads only the columns, sheets, dates and transit lines selected by {@code
   * chosen}.
   *
   * <p>Call this method before {@link #withQuestion}, or two of the question's settings are lost:
   * {@linkplain Question#per which tours share vehicles}, and {@linkplain Question#within which
   * nearby stops are joined}. This method replaces both with the values in {@code chosen}, even if
   * those are empty.
   */
  public ReadOptions withSelection(Selection chosen) {
    Question updated = chosen.applyTo(question.toBuilder()).build();
    return new ReadOptions(format, encoding, strict, chosen, fileName, updated);
  }

  /**
   * Returns a copy in which {@code question} decides whether a route or a fleet is wanted, and by
   * which rules. If you also call {@link #withSelection}, call that method first.
   *
   * @throws IllegalArgumentException if {@code question} contradicts these options, for example by
   *     naming a different base. {@link Question#with} lists the settings that are compared.
   */
  public ReadOptions withQuestion(Question question) {
    if (!this.question.agreesWith(question)) {
      throw new IllegalArgumentException(
          "the options for reading disagree with the question. Set the base, start, transfer, empty runs, fleet, per and within only in the Question.");
    }
    return new ReadOptions(format, encoding, strict, selection, fileName, question);
  }

  /**
   * Returns a copy in which the camp called {@code camp} is the {@linkplain Question#base base}.
   */
  public ReadOptions withBase(String camp) {
    return withChanged(question.toBuilder().base(camp));
  }

  /**
   * Returns a copy in which a route {@linkplain Question#start starts} at {@code time}, counted
   * from Monday 00:00.
   *
   * @throws IllegalArgumentException if {@code time} is negative, or a week or more
   */
  public ReadOptions withStart(Duration time) {
    return withChanged(question.toBuilder().start(time));
  }

  /**
   * Returns a copy that requires at least {@code time} between arriving at a camp and leaving it.
   *
   * @throws IllegalArgumentException if {@code time} is negative or over 68 years
   */
  public ReadOptions withTransfer(Duration time) {
    return withChanged(question.toBuilder().transfer(time));
  }

  /** Returns a copy that allows the empty runs described by {@code runs}. */
  public ReadOptions withEmptyRuns(EmptyRunOptions runs) {
    return withChanged(question.toBuilder().emptyRuns(runs));
  }

  /**
   * Returns a copy that asks for a fleet if {@code on} is true, and otherwise for a route. Asking
   * for a route drops the options that only a fleet can have, such as depots.
   */
  public ReadOptions withFleet(boolean on) {
    return withChanged((on ? question : Question.ROUTE.with(this)).toBuilder().fleet(on));
  }

  /**
   * Returns advice on how to fix a timetable that has no route, such as {@code ". To fix this, try
   * --empty-runs tours"}. The advice starts with a full stop, so that it can be appended directly
   * to the error message.
   *
   * @param failure the exception that was thrown when the timetable was built
   */
  public String advice(NoRouteException failure) {
    return ". To fix this, "
        + NoRouteAdvice.of(
                failure,
                question.isFleet(),
                !question.emptyRuns().isNone(),
                /* hasPositions= */ false)
            .text();
  }

  private ReadOptions withChanged(Question.Builder changed) {
    return new ReadOptions(format, encoding, strict, selection, fileName, changed.build());
  }
}
