package mountaintour.application;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import mountaintour.application.wording.NoRouteAdvice;
import mountaintour.domain.NoRouteException;

/**
 * The options for reading an input: its format, which of its tours to take, and the {@link
 * Question} that its cases are built for. Start from {@link #DEFAULT} and call the {@code with}
 * methods, each of which returns a changed copy.
 *
 * <pre>{@code ReadOptions.DEFAULT.withFormat("csv").withQuestion(Question.FLEET)}</pre>
 *
 * @param format the name of the reader to use; if absent, the format is detected from the input's
 *     first lines
 * @param encoding the encoding of input that has no byte-order mark; if absent, UTF-8 or UTF-16
 * @param strict whether to accept only the contest's own format, limits and layout
 * @param selection which columns, sheets, dates and routes of the input make up the timetable. Its
 *     deprecated {@code per} and {@code within} values are replaced by those of {@code question}.
 * @param fileName the input's file name without its folders, or the empty string. Its extension
 *     chooses the reader if no reader recognises the content.
 * @param question what is asked about the timetable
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
   * The options that detect the format and the encoding, take the whole input, and ask for a route.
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
   * Creates options that ask for a route through the whole input, without empty runs. {@link
   * Question} describes {@code base}, {@code start} and {@code transfer}.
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
   * Creates options whose {@link Question} is built from {@code base}, {@code start}, {@code
   * transfer}, {@code emptyRuns} and {@code fleet}, and from the {@code per} and {@code within}
   * values of {@code selection}.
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
   * Returns the name of the base camp, if the question names one.
   *
   * @deprecated Use {@link Question#base} of {@link #question}.
   */
  @Deprecated(since = "1.5.0")
  public Optional<String> base() {
    return question.base();
  }

  /**
   * Returns the time at which a route starts, counted from Monday 00:00.
   *
   * @deprecated Use {@link Question#start} of {@link #question}.
   */
  @Deprecated(since = "1.5.0")
  public Duration start() {
    return question.start();
  }

  /**
   * Returns the minimum time between arriving at a camp and leaving it.
   *
   * @deprecated Use {@link Question#transfer} of {@link #question}.
   */
  @Deprecated(since = "1.5.0")
  public Duration transfer() {
    return question.transfer();
  }

  /**
   * Returns the empty runs that the question allows.
   *
   * @deprecated Use {@link Question#emptyRuns} of {@link #question}.
   */
  @Deprecated(since = "1.5.0")
  public EmptyRunOptions emptyRuns() {
    return question.emptyRuns();
  }

  /**
   * Returns whether the question asks for a fleet rather than a route.
   *
   * @deprecated Use {@link Question#isFleet} of {@link #question}.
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
   * Returns a copy that, if {@code on} is true, accepts only the contest's own format, limits and
   * layout.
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
   * Returns a copy that reads the columns, sheets, dates and routes that {@code chosen} selects.
   *
   * <p>The {@code per} and {@code within} values of {@code chosen} replace those of the question,
   * even if they are absent. Call this method before {@link #withQuestion}.
   */
  public ReadOptions withSelection(Selection chosen) {
    Question updated = chosen.applyTo(question.toBuilder()).build();
    return new ReadOptions(format, encoding, strict, chosen, fileName, updated);
  }

  /**
   * Returns a copy that carries the whole of {@code question}, including its depots and turn rules.
   * Call this method after {@link #withSelection}.
   *
   * @throws IllegalArgumentException if these options already set the base, start, transfer, empty
   *     runs, fleet, per or within to another value, which would be lost
   */
  public ReadOptions withQuestion(Question question) {
    if (!this.question.agreesWith(question)) {
      throw new IllegalArgumentException(
          "the options for reading disagree with the question. Set the base, start, transfer, empty runs, fleet, per and within only in the Question.");
    }
    return new ReadOptions(format, encoding, strict, selection, fileName, question);
  }

  /**
   * Returns a copy whose question has the camp called {@code camp} as its {@linkplain Question#base
   * base}.
   */
  public ReadOptions withBase(String camp) {
    return withChanged(question.toBuilder().base(camp));
  }

  /**
   * Returns a copy whose question {@linkplain Question#start starts} a route at {@code time},
   * counted from Monday 00:00.
   *
   * @throws IllegalArgumentException if {@code time} is negative, or a week or more
   */
  public ReadOptions withStart(Duration time) {
    return withChanged(question.toBuilder().start(time));
  }

  /**
   * Returns a copy whose question requires at least {@code time} between arriving at a camp and
   * leaving it.
   *
   * @throws IllegalArgumentException if {@code time} is negative or over 68 years
   */
  public ReadOptions withTransfer(Duration time) {
    return withChanged(question.toBuilder().transfer(time));
  }

  /** Returns a copy whose question allows the empty runs described by {@code runs}. */
  public ReadOptions withEmptyRuns(EmptyRunOptions runs) {
    return withChanged(question.toBuilder().emptyRuns(runs));
  }

  /**
   * Returns a copy whose question asks for a fleet if {@code on} is true, and otherwise for a
   * route. Asking for a route drops the options that only a fleet can have, such as depots.
   */
  public ReadOptions withFleet(boolean on) {
    return withChanged((on ? question : Question.ROUTE.with(this)).toBuilder().fleet(on));
  }

  /**
   * Returns the text to append to an error message about a timetable that has no route. The text
   * starts with a full stop, and then names the option that would give a route.
   *
   * @param failure the exception that building the timetable threw
   */
  public String advice(NoRouteException failure) {
    return ". To fix this, "
        + NoRouteAdvice.of(failure, question.isFleet(), !question.emptyRuns().isNone());
  }

  private ReadOptions withChanged(Question.Builder changed) {
    return new ReadOptions(format, encoding, strict, selection, fileName, changed.build());
  }
}
