package mountaintour.file.table.layout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.StopNameCheck;
import mountaintour.file.table.check.TourNumberCheck;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.ColumnOverrides;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.Journey;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/** Reads the names and the times of a grid, whichever way its stops run. */
final class GridReader {
  private static final Pattern ARRIVES_OR_LEAVES =
      Pattern.compile(
          "(?i)^(#)[.:]? +(?=.)|(?<=.)[ _,(-]+(#)\\.?([ _]?time)?\\)?$"
              .replace("#", "arr|arrives?|arrival|ar|dep|departs?|departure|leaves?|lv"));
  private static final Pattern LIKE_A_TIME = Pattern.compile("\\d{1,2}[.:,h]\\d\\d.*");
  private static final int MAX_NAME_LENGTH = 200;

  private static final int MAX_WORDS_SHOWN = 10;

  private final boolean digits; // whether the times are plain numbers, such as 0605 or 6.05
  private final Map<String, Long> words =
      new LinkedHashMap<>(); // in the place of times, with their first lines
  private final ColumnMapping mapping;
  private final ColumnOverrides named;
  private final TourNumberCheck ends = new TourNumberCheck();
  private final List<Row> timedRows;
  private final Function<String, ParsedTime> times;
  private final Function<String, Boolean> sure = UniformRows.memoize(ValueKind.TIME::matches);

  GridReader(ColumnMapping mapping) {
    this.mapping = mapping;
    named = mapping.overrides();
    digits =
        named.hasDottedTimes()
            || mapping.sample().stream()
                .flatMap(row -> row.cells().stream())
                .noneMatch(sure::apply);
    times =
        UniformRows.memoize(
            named.hasDottedTimes()
                ? ParsedTime::parseDotted
                : digits ? ParsedTime::parseHhmm : ParsedTime::parse);
    timedRows =
        mapping.sample().stream()
            .filter(row -> IntStream.range(0, row.width()).anyMatch(column -> isCall(row, column)))
            .toList();
  }

  /** The stop that a label names, as {@code Alder (dep)} names Alder; none for {@code Duration}. */
  Optional<String> parseStopName(String label) {
    String name =
        label.length() > MAX_NAME_LENGTH
            ? label
            : ARRIVES_OR_LEAVES.matcher(label).replaceFirst("");
    Heading heading = new Heading(name);
    boolean numbers =
        digits
            && !heading.has(Term.UNKNOWN, Term.STATION, Term.PLACE)
            && heading.has(
                Term.TRIP,
                Term.LINE,
                Term.NUMBER,
                Term.CODE,
                Term.TRAVEL,
                Term.UNRELATED,
                Term.DAYS);
    return Optional.of(name)
        .filter(stop -> heading.mayNameStop() && !numbers && !named.isNamedColumn(label));
  }

  /** Whether the cell holds a time, or a fault in the place of one. */
  boolean isCall(Row row, int column) {
    String cell = row.cell(column);
    return !cell.isEmpty()
        && (sure.apply(cell)
            || CellErrors.isError(row, column)
            || (named.hasDottedTimes() && ValueKind.DOTTED_TIME.matches(cell))
            || (digits
                && (CellErrors.isUnformattedSerial(row, column)
                    || (cell.length() > 2 && ValueKind.TIME_OR_DIGITS.matches(cell)))));
  }

  /** Also holds for a badly written time, such as {@code 6.05}. */
  boolean isLikeCall(Row row, int column) {
    return isCall(row, column) || LIKE_A_TIME.matcher(row.cell(column)).matches();
  }

  /**
   * Whether a column of the sample says nothing, or has calls for a third of its cells with digits.
   * In a column of remarks, one time among words proves nothing.
   */
  boolean mayHoldCalls(int column) {
    List<Row> filled =
        timedRows.stream().filter(row -> !CellMarks.isNoCall(row.cell(column))).toList();
    long calls = filled.stream().filter(row -> isCall(row, column)).count();
    long words =
        mapping.heading(column).has(Term.REMARK)
            ? 0
            : filled.stream().filter(row -> isWord(row, column)).count();
    return filled.isEmpty() || (calls > 0 && 3 * calls >= filled.size() - words);
  }

  private boolean isWord(Row row, int column) {
    return row.cell(column).chars().noneMatch(Character::isDigit) && !isCall(row, column);
  }

  /**
   * Gives nothing where the tour does not stop.
   *
   * @throws IllegalArgumentException for a cell that has a digit, and is no time
   */
  Optional<Call> readCall(Row row, int column, String stop) {
    String text =
        named.hasDottedTimes()
            ? CellErrors.requireValue(row, column)
            : CellErrors.requireFormattedValue(row, column);
    if (CellMarks.isNoCall(text)) {
      return Optional.empty();
    }
    if (!Character.isDigit(text.charAt(0)) && isWord(row, column)) {
      words.putIfAbsent(text, row.line());
      return Optional.empty();
    }
    if (stop.isEmpty()) {
      throw new IllegalArgumentException(
          "the time " + Printable.quoted(text) + " is at a stop with no name");
    }
    try {
      return Optional.of(new Call(stop, text, times.apply(text)));
    } catch (IllegalArgumentException e) {
      String advice = digits && text.matches("\\d+") ? "; " + TourNumberCheck.ADVICE : "";
      throw new IllegalArgumentException(
          "at " + Printable.quoted(stop) + ": " + e.getMessage() + advice, e);
    }
  }

  /** The journey through two or more calls, in the grid's order. */
  Journey journey(List<Call> calls, Consumer<String> doubt) {
    if (digits) {
      ends.add(calls);
    }
    return Journey.inEitherDirection(CallDayResolver.assignDaysFromDates(calls), doubt);
  }

  /** Says what all the journeys together put in doubt. */
  void report(Findings findings, Collection<String> stops) {
    long line = mapping.headerRow().line();
    ends.report(findings, line);
    StopNameCheck.doubt(stops, mapping)
        .ifPresent(doubt -> findings.doubt(Findings.Doubt.STOPS, line, doubt));
    if (words.isEmpty()) {
      return;
    }
    List<String> all = List.copyOf(words.keySet());
    findings.note(
        words.values().iterator().next(),
        "words in the place of times are read as no call: "
            + Phrases.abbreviatedList(
                all.size(), MAX_WORDS_SHOWN, index -> Printable.quoted(all.get(index))));
    words.entrySet().stream()
        .filter(word -> HeadwayPhrases.occurIn(word.getKey()))
        .findFirst()
        .ifPresent(
            word ->
                findings.doubt(
                    Findings.Doubt.LOST_ROW,
                    word.getValue(),
                    Printable.quoted(word.getKey())
                        + " speaks of more tours, which are not read; write each of them out"));
  }
}
