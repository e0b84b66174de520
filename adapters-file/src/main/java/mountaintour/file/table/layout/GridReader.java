package mountaintour.file.table.layout;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.check.GridCheck;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.BadRowException;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.Journey;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;

/**
 * The base class for readers of a grid of times, like a printed timetable, with stops along one
 * axis and tours along the other. This class parses the stop names and times, and each subclass
 * handles one orientation of the grid.
 */
abstract class GridReader implements LayoutReader {
  private static final Pattern ARRIVAL_OR_DEPARTURE_LABEL =
      Pattern.compile(
          "(?i)^(#)[.:]? +(?=.)|(?<=.)[ _,(-]+(#)\\.?([ _]?time)?\\)?$"
              .replace("#", "arr|arrives?|arrival|ar|dep|departs?|departure|leaves?|lv"));
  private static final Pattern LIKE_A_TIME = Pattern.compile("\\d{1,2}[.:,h]\\d\\d.*");
  private static final Term[] NUMERIC_TERMS = {
    Term.TRIP, Term.LINE, Term.NUMBER, Term.CODE, Term.TRAVEL, Term.UNRELATED, Term.DAYS
  };
  private static final int MAX_NAME_LENGTH = 200;

  final ColumnMapping mapping;
  final Diagnostics diagnostics;
  final GridCheck check;
  private final boolean dottedTimes;
  private final boolean countedTimes; // whether times are minutes or seconds since midnight
  private final boolean numericTimes; // whether times are plain numbers, such as 0605 or 6.05
  private final List<Row> sampleWithTimes;
  private final Function<String, ParsedTime> timeParser;
  private final Function<String, Boolean> isSureTime = memoize(ValueKind.TIME::matches);

  GridReader(ColumnMapping mapping, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
    check = new GridCheck(mapping, diagnostics);
    dottedTimes = mapping.overrides().hasDottedTimes();
    countedTimes = mapping.overrides().timeUnit().isPresent();
    numericTimes = dottedTimes || countedTimes || !mapping.hasTimes();
    timeParser = memoize(mapping.timeParser(DEPARTURE, numericTimes));
    sampleWithTimes = mapping.sample().stream().filter(this::hasCall).toList();
  }

  /**
   * Returns the stop that a label names, such as {@code Alder} for {@code Alder (dep)}. The result
   * is empty for a label that is about something else, such as {@code Duration}.
   */
  final Optional<String> parseStopName(String label) {
    String name =
        label.length() > MAX_NAME_LENGTH
            ? label
            : ARRIVAL_OR_DEPARTURE_LABEL.matcher(label).replaceFirst("");
    Heading heading = new Heading(name);
    // Where times are plain numbers, only the label tells them from numbers such as the train's.
    boolean labelsNumbers =
        numericTimes
            && !heading.has(Term.UNKNOWN, Term.STATION, Term.PLACE)
            && heading.has(NUMERIC_TERMS);
    boolean isStop =
        heading.mayNameStop() && !labelsNumbers && !mapping.overrides().isNamedColumn(label);
    return isStop ? Optional.of(name) : Optional.empty();
  }

  private boolean hasCall(Row row) {
    return IntStream.range(0, row.width()).anyMatch(column -> isCall(row, column));
  }

  /**
   * Returns whether a cell holds a time. A spreadsheet error such as {@code #N/A} also counts,
   * because it may be the result of a formula for a time.
   */
  final boolean isCall(Row row, int column) {
    String cell = row.cell(column);
    return !cell.isEmpty()
        && (isSureTime.apply(cell)
            || CellErrors.isError(row, column)
            || (dottedTimes && ValueKind.DOTTED_TIME.matches(cell))
            || (countedTimes && ParsedTime.looksLikeCount(cell))
            || (numericTimes && CellErrors.isUnformattedSerial(row, column))
            || (numericTimes && cell.length() > 2 && ValueKind.TIME_OR_DIGITS.matches(cell)));
  }

  /** Returns whether a cell holds a time, even a badly written one such as {@code 6.05}. */
  final boolean looksLikeCall(Row row, int column) {
    return isCall(row, column) || LIKE_A_TIME.matcher(row.cell(column)).matches();
  }

  /**
   * Returns whether a column of the grid could be a column of times, judging by the table's first
   * rows. A blank column qualifies, and so does a column in which at least a third of the values
   * are times.
   */
  final boolean mayHoldCalls(int column) {
    List<Row> filled =
        sampleWithTimes.stream().filter(row -> !CellMarks.isNoCall(row.cell(column))).toList();
    boolean remarks = mapping.heading(column).has(Term.REMARK);
    long callCount = filled.stream().filter(row -> isCall(row, column)).count();
    // Words such as CLOSED normally stand in for times, so they do not count against the column.
    // In a column of remarks, one time among many words does not make it a column of times.
    long cellCount = filled.stream().filter(row -> remarks || !isWord(row, column)).count();
    return filled.isEmpty() || (callCount > 0 && 3 * callCount >= cellCount);
  }

  private boolean isWord(Row row, int column) {
    return row.cell(column).chars().noneMatch(Character::isDigit) && !isCall(row, column);
  }

  /**
   * Reads a tour's time at a stop from one cell of the grid. The result is empty if the cell says
   * that the tour does not stop there.
   *
   * @throws IllegalArgumentException if the cell has digits but is not a time, or the stop's name
   *     is empty
   */
  final Optional<Call> readCall(Row row, int column, String stop) {
    String text =
        dottedTimes || countedTimes
            ? CellErrors.requireValue(row, column)
            : CellErrors.requireFormattedValue(row, column);
    if (CellMarks.isNoCall(text)) {
      return Optional.empty();
    }
    if (!Character.isDigit(text.charAt(0)) && isWord(row, column)) {
      check.inspectWord(text, row.line());
      return Optional.empty();
    }
    if (stop.isEmpty()) {
      throw new BadRowException("the time %s is at a stop with no name", quoted(text));
    }
    try {
      return Optional.of(new Call(stop, text, timeParser.apply(text)));
    } catch (IllegalArgumentException e) {
      String remedy = numericTimes && text.matches("\\d+") ? check.nameRemedy() : "";
      String problem = "at " + quoted(stop) + ": " + e.getMessage();
      throw new IllegalArgumentException(Phrases.addSentence(problem, remedy), e);
    }
  }

  /**
   * Works out a tour's direction from its times at the stops, and adds the tour to {@code rows}.
   *
   * @param row the cells that describe the tour, such as its name and days
   * @param calls the tour's times at two or more stops, in the order of the grid
   * @param prefix the text that identifies the tour at the start of a warning
   */
  final void addTour(UniformRows rows, Row row, List<Call> calls, String prefix)
      throws InputException {
    if (numericTimes) {
      check.inspectNumericTimes(calls);
    }
    Journey journey = Journey.inEitherDirection(CallDayResolver.assignDaysFromDates(calls));
    diagnostics.warnOfJourney(row.line(), prefix, journey);
    rows.add(row, journey);
  }
}
