package mountaintour.file.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ValueKind;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows of a file, below any titles. */
public final class HeaderSearch {
  /** The header must be among this many rows. */
  public static final int MAX_TITLE_ROWS = 100;

  private final TableShape shape;
  private final NamedColumns named;
  private Optional<Header> closest = Optional.empty();
  private boolean rowsRemain;
  private @Nullable Header latest; // a small table's header is asked for twice, with the same rows

  private HeaderSearch(ReadOptions options, TableShape shape) throws InputException {
    this.shape = shape;
    named = new NamedColumns(options, shape);
  }

  public static HeaderSearch forTimetable(ReadOptions options) throws InputException {
    return new HeaderSearch(options, TableShape.of(options.selection()));
  }

  /** For a table that an option names, to which no choice of columns applies. */
  public static HeaderSearch forDurations(TableShape shape) throws InputException {
    return new HeaderSearch(ReadOptions.DEFAULT, shape);
  }

  /** The table in the rows, if one begins early enough. */
  public Optional<Table> find(RowSource rows) throws IOException, InputException {
    List<Row> first = Table.take(rows, MAX_TITLE_ROWS + 1);
    OptionalInt top = among(first, /* remember= */ true);
    if (top.isEmpty()) {
      return Optional.empty();
    }
    int at = top.getAsInt();
    return Optional.of(
        new Table(
            this, first.subList(0, at), first.get(at), first.subList(at + 1, first.size()), rows));
  }

  /** The table whose header {@link #among} found, with the rows below it. */
  public Table open(List<Row> first, int top, RowSource below) throws IOException, InputException {
    return new Table(this, first.subList(0, top), first.get(top), List.of(), below);
  }

  /**
   * The place of the header among a file's first rows, as one way to split them gives them.
   *
   * @param remember whether {@link #failure} may speak of these rows
   */
  public OptionalInt among(List<Row> first, boolean remember) {
    rowsRemain |= first.size() > MAX_TITLE_ROWS;
    if (shape.isGrid()) {
      return aboveTheCalls(first);
    }
    boolean pastTheTop = false;
    for (int at = 0; at < Math.min(first.size(), MAX_TITLE_ROWS); at++) {
      Row row = first.get(at);
      boolean timed = times(row, ValueKind.TIME) > 0;
      if (row.width() < 2 || (timed && pastTheTop && !named.isData(row) && !namesEnds(row))) {
        continue;
      }
      Header header = header(row, first.subList(at + 1, first.size()));
      if (isComplete(header)) {
        return OptionalInt.of(namingMostRoles(first, at, header));
      }
      if (remember && closest.filter(best -> !isCloser(header, best)).isEmpty()) {
        closest = Optional.of(header);
      }
      pastTheTop |= timed;
    }
    return OptionalInt.empty();
  }

  private boolean isComplete(Header header) {
    return header.missing().isEmpty() && named.missingFrom(header.row(), shape).isEmpty();
  }

  /** A row that would do as the header may only be a title, with a better one above the data. */
  private int namingMostRoles(List<Row> first, int top, Header atTop) {
    int best = top;
    int mostRoles = atTop.roles().size();
    for (int at = top + 1; at < first.size() && !atTop.isHeadless(); at++) {
      Row row = first.get(at);
      if (namesEnds(row) && !CellErrors.isMeantAsTime(row, atTop.position(Role.DEPARTURE))) {
        Header header = header(row, first.subList(at + 1, first.size()));
        if (isComplete(header) && header.roles().size() > mostRoles) {
          best = at;
          mostRoles = header.roles().size();
        }
      } else if (row.cells().stream()
          .anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))) {
        break;
      }
    }
    return best;
  }

  /**
   * A quick look: whether two cells speak of a tour's ends, as {@code from} and {@code arrival} do.
   */
  private static boolean namesEnds(Row row) {
    return row.cells().stream()
            .filter(
                cell ->
                    !cell.isEmpty()
                        && !Character.isDigit(cell.charAt(0))
                        && new Heading(cell).namesAnEnd())
            .limit(2)
            .count()
        == 2;
  }

  /** The row that came nearest to being the header, if none was found. */
  public Optional<Header> closest() {
    return closest;
  }

  /** Whether some row had two of the columns, so that the file is surely meant as a timetable. */
  public boolean cameClose() {
    return closest.filter(best -> shape.needs().size() - best.missing().size() >= 2).isPresent();
  }

  /** Says what was found in place of a header, and what to try. */
  public InputException failure() {
    String limit =
        rowsRemain && closest.filter(best -> best.hasTimes() || !best.roles().isEmpty()).isEmpty()
            ? "; the header must be within the first "
                + MAX_TITLE_ROWS
                + " rows, which is the limit"
            : "";
    return new InputException(
        closest.map(best -> best.row().line()).orElse(1L),
        closest.map(HeaderFaults::onMissing).orElseGet(() -> HeaderFaults.onNoHeader(shape))
            + limit);
  }

  /**
   * The header that a row would be. A row with times is data, unless its other cells name every
   * role that is needed: then they are headings such as {@code 1A}.
   */
  Header header(Row row, List<Row> below) {
    if (named.isData(row)) {
      return header(row, below, /* headless= */ true);
    }
    if (sureTimes(row) < (shape == TableShape.STOPS_DOWN ? 1 : 2)) {
      return header(row, below, /* headless= */ false);
    }
    Header headed = header(row, below, /* headless= */ false);
    return !shape.isGrid() && isComplete(headed)
        ? headed
        : header(row, below, /* headless= */ true);
  }

  /** The rows that could be data are the sample. */
  private Header header(Row row, List<Row> below, boolean headless) {
    List<Row> sample =
        Stream.concat(
                Stream.of(row).filter(top -> headless),
                below.stream().filter(next -> !next.cells().equals(row.cells())))
            .filter(data -> data.width() > 1 && !data.cell(0).startsWith("# "))
            .toList();
    // A sheet's row ends at its last cell, and the columns after that only lack a heading.
    List<String> cells = new ArrayList<>(row.cells());
    int width = sample.stream().mapToInt(data -> data.kinds().size()).max().orElse(0);
    cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
    Row top = new Row(row.line(), cells, row.kinds());
    if (latest == null || !latest.isOf(top, sample, headless)) {
      latest = RoleMatching.of(new Header(top, sample, named, shape, headless));
    }
    return latest;
  }

  /**
   * Which row a failure should quote as the nearest thing to a header. A row of data beats a short
   * title above it, but not a row of about its own width, which is the likely header.
   */
  private static boolean isCloser(Header header, Header best) {
    boolean dataBelowHeader = header.isHeadless() && 2 * best.row().width() > header.row().width();
    int fewerMissing = best.missing().size() - header.missing().size();
    return !dataBelowHeader
        && (fewerMissing == 0
            ? differentCells(header.row()) > differentCells(best.row())
            : fewerMissing > 0);
  }

  /**
   * A grid's header is above its first times. Stops that run across are the fullest row there. If
   * they run down, every full row there describes the tours, and the first is the header.
   */
  private OptionalInt aboveTheCalls(List<Row> first) {
    boolean digits = first.stream().allMatch(row -> sureTimes(row) == 0);
    int calls =
        IntStream.range(digits ? 1 : 0, first.size())
            .filter(at -> first.get(at).width() > 1 && hasCalls(first.get(at), digits))
            .findFirst()
            .orElse(-1);
    if (shape == TableShape.STOPS_DOWN) {
      return IntStream.rangeClosed(0, calls)
          .filter(
              at ->
                  at == calls
                      || (differentCells(first.get(at)) > 1
                          && first.get(at).width() >= first.get(calls).width()))
          .findFirst();
    }
    return IntStream.range(0, calls)
        .filter(at -> differentCells(first.get(at)) > 1)
        .reduce(
            (above, below) ->
                differentCells(first.get(above)) > differentCells(first.get(below))
                    ? above
                    : below);
  }

  private boolean hasCalls(Row row, boolean digits) {
    long unformatted =
        IntStream.range(0, row.width())
            .filter(position -> CellErrors.isUnformattedSerial(row, position))
            .count();
    long calls = digits ? times(row, ValueKind.TIME_OR_DIGITS) + unformatted : sureTimes(row);
    return calls >= (shape == TableShape.STOPS_DOWN ? 1 : 2);
  }

  /**
   * How many cells can only be times. Where stops run down, whole numbers may be the names of the
   * tours, even if times are written as {@code 6.05}.
   */
  private long sureTimes(Row row) {
    boolean dotted =
        named.hasDottedTimes()
            && (shape != TableShape.STOPS_DOWN
                || row.cells().stream().anyMatch(cell -> cell.matches("\\d+[.,]\\d+")));
    return times(row, ValueKind.TIME) + (dotted ? times(row, ValueKind.DOTTED_TIME) : 0);
  }

  /** How many cells are times, counted up to 2. */
  private static long times(Row row, ValueKind kind) {
    return row.cells().stream().filter(kind::matches).limit(2).count();
  }

  private static long differentCells(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }
}
