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

  private final Layout layout;
  private final ColumnOverrides overrides;
  private Optional<ColumnMapping> closestMapping = Optional.empty();
  private boolean reachedRowLimit;
  private @Nullable ColumnMapping
      cachedMapping; // a small table's header is asked for twice, with the same rows

  private HeaderSearch(ReadOptions options, Layout layout) throws InputException {
    this.layout = layout;
    overrides = new ColumnOverrides(options, layout);
  }

  public static HeaderSearch forTimetable(ReadOptions options) throws InputException {
    return new HeaderSearch(options, Layout.of(options.selection()));
  }

  /** For a table that an option names, to which no choice of columns applies. */
  public static HeaderSearch forDurations(Layout layout) throws InputException {
    return new HeaderSearch(ReadOptions.DEFAULT, layout);
  }

  /** The table in the rows, if one begins early enough. */
  public Optional<Table> find(RowSource source) throws IOException, InputException {
    List<Row> rows = Table.readUpTo(source, MAX_TITLE_ROWS + 1);
    OptionalInt top = findHeaderIndex(rows, /* remember= */ true);
    if (top.isEmpty()) {
      return Optional.empty();
    }
    int index = top.getAsInt();
    return Optional.of(
        new Table(
            this,
            rows.subList(0, index),
            rows.get(index),
            rows.subList(index + 1, rows.size()),
            source));
  }

  /** The table whose header {@link #findHeaderIndex} found, with the rows below it. */
  public Table open(List<Row> rows, int top, RowSource below) throws IOException, InputException {
    return new Table(this, rows.subList(0, top), rows.get(top), List.of(), below);
  }

  /**
   * The place of the header among a file's first rows, as one way to split them gives them.
   *
   * @param remember whether {@link #noHeaderFailure} may speak of these rows
   */
  public OptionalInt findHeaderIndex(List<Row> rows, boolean remember) {
    reachedRowLimit |= rows.size() > MAX_TITLE_ROWS;
    if (layout.isGrid()) {
      return findGridHeaderIndex(rows);
    }
    boolean pastFirstTimes = false;
    for (int index = 0; index < Math.min(rows.size(), MAX_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      boolean hasTime = countTimes(row, ValueKind.TIME) > 0;
      if (row.width() < 2
          || (hasTime && pastFirstTimes && !overrides.isDataRow(row) && !looksLikeHeader(row))) {
        continue;
      }
      ColumnMapping mapping = mapColumns(row, rows.subList(index + 1, rows.size()));
      if (isComplete(mapping)) {
        return OptionalInt.of(findBestHeaderIndex(rows, index, mapping));
      }
      if (remember && closestMapping.filter(best -> !isCloser(mapping, best)).isEmpty()) {
        closestMapping = Optional.of(mapping);
      }
      pastFirstTimes |= hasTime;
    }
    return OptionalInt.empty();
  }

  private boolean isComplete(ColumnMapping mapping) {
    return mapping.missingRoles().isEmpty()
        && overrides.findUnknownColumn(mapping.headerRow(), layout).isEmpty();
  }

  /** A row that would do as the header may only be a title, with a better one above the data. */
  private int findBestHeaderIndex(List<Row> rows, int top, ColumnMapping topMapping) {
    int best = top;
    int bestRoleCount = topMapping.roles().size();
    for (int index = top + 1; index < rows.size() && !topMapping.isHeadless(); index++) {
      Row row = rows.get(index);
      if (looksLikeHeader(row)
          && !CellErrors.isMeantAsTime(row, topMapping.columnOf(Role.DEPARTURE))) {
        ColumnMapping mapping = mapColumns(row, rows.subList(index + 1, rows.size()));
        if (isComplete(mapping) && mapping.roles().size() > bestRoleCount) {
          best = index;
          bestRoleCount = mapping.roles().size();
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
  private static boolean looksLikeHeader(Row row) {
    return row.cells().stream()
            .filter(
                cell ->
                    !cell.isEmpty()
                        && !Character.isDigit(cell.charAt(0))
                        && new Heading(cell).mentionsTourEnd())
            .limit(2)
            .count()
        == 2;
  }

  /** The row that came nearest to being the header, if none was found. */
  public Optional<ColumnMapping> closestMapping() {
    return closestMapping;
  }

  /** Whether some row had two of the columns, so that the file is surely meant as a timetable. */
  public boolean foundPartialHeader() {
    return closestMapping
        .filter(best -> layout.requiredRoles().size() - best.missingRoles().size() >= 2)
        .isPresent();
  }

  /** Says what was found in place of a header, and what to try. */
  public InputException noHeaderFailure() {
    String limit =
        reachedRowLimit
                && closestMapping
                    .filter(best -> best.hasTimes() || !best.roles().isEmpty())
                    .isEmpty()
            ? "; the header must be within the first "
                + MAX_TITLE_ROWS
                + " rows, which is the limit"
            : "";
    return new InputException(
        closestMapping.map(best -> best.headerRow().line()).orElse(1L),
        closestMapping
                .map(HeaderValidator::describeMissingColumns)
                .orElseGet(() -> HeaderValidator.describeNoHeader(layout))
            + limit);
  }

  /**
   * The header that a row would be. A row with times is data, unless its other cells name every
   * role that is needed: then they are headings such as {@code 1A}.
   */
  ColumnMapping mapColumns(Row row, List<Row> below) {
    if (overrides.isDataRow(row)) {
      return mapColumns(row, below, /* headless= */ true);
    }
    if (countSureTimes(row) < (layout == Layout.STOPS_DOWN ? 1 : 2)) {
      return mapColumns(row, below, /* headless= */ false);
    }
    ColumnMapping headed = mapColumns(row, below, /* headless= */ false);
    return !layout.isGrid() && isComplete(headed)
        ? headed
        : mapColumns(row, below, /* headless= */ true);
  }

  /** The rows that could be data are the sample. */
  private ColumnMapping mapColumns(Row row, List<Row> below, boolean headless) {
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
    if (cachedMapping == null || !cachedMapping.isBuiltFrom(top, sample, headless)) {
      cachedMapping =
          RoleMatcher.assignRoles(new ColumnMapping(top, sample, overrides, layout, headless));
    }
    return cachedMapping;
  }

  /**
   * Which row a failure should quote as the nearest thing to a header. A row of data beats a short
   * title above it, but not a row of about its own width, which is the likely header.
   */
  private static boolean isCloser(ColumnMapping mapping, ColumnMapping best) {
    boolean dataBelowHeader =
        mapping.isHeadless() && 2 * best.headerRow().width() > mapping.headerRow().width();
    int fewerMissing = best.missingRoles().size() - mapping.missingRoles().size();
    return !dataBelowHeader
        && (fewerMissing == 0
            ? countDistinctCells(mapping.headerRow()) > countDistinctCells(best.headerRow())
            : fewerMissing > 0);
  }

  /**
   * A grid's header is above its first times. Stops that run across are the fullest row there. If
   * they run down, every full row there describes the tours, and the first is the header.
   */
  private OptionalInt findGridHeaderIndex(List<Row> rows) {
    boolean digits = rows.stream().allMatch(row -> countSureTimes(row) == 0);
    int calls =
        IntStream.range(digits ? 1 : 0, rows.size())
            .filter(index -> rows.get(index).width() > 1 && hasCalls(rows.get(index), digits))
            .findFirst()
            .orElse(-1);
    if (layout == Layout.STOPS_DOWN) {
      return IntStream.rangeClosed(0, calls)
          .filter(
              index ->
                  index == calls
                      || (countDistinctCells(rows.get(index)) > 1
                          && rows.get(index).width() >= rows.get(calls).width()))
          .findFirst();
    }
    return IntStream.range(0, calls)
        .filter(index -> countDistinctCells(rows.get(index)) > 1)
        .reduce(
            (above, below) ->
                countDistinctCells(rows.get(above)) > countDistinctCells(rows.get(below))
                    ? above
                    : below);
  }

  private boolean hasCalls(Row row, boolean digits) {
    long unformatted =
        IntStream.range(0, row.width())
            .filter(column -> CellErrors.isUnformattedSerial(row, column))
            .count();
    long calls =
        digits ? countTimes(row, ValueKind.TIME_OR_DIGITS) + unformatted : countSureTimes(row);
    return calls >= (layout == Layout.STOPS_DOWN ? 1 : 2);
  }

  /**
   * How many cells can only be times. Where stops run down, whole numbers may be the names of the
   * tours, even if times are written as {@code 6.05}.
   */
  private long countSureTimes(Row row) {
    boolean dotted =
        overrides.hasDottedTimes()
            && (layout != Layout.STOPS_DOWN
                || row.cells().stream().anyMatch(cell -> cell.matches("\\d+[.,]\\d+")));
    return countTimes(row, ValueKind.TIME) + (dotted ? countTimes(row, ValueKind.DOTTED_TIME) : 0);
  }

  /** How many cells are times, counted up to 2. */
  private static long countTimes(Row row, ValueKind kind) {
    return row.cells().stream().filter(kind::matches).limit(2).count();
  }

  private static long countDistinctCells(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }
}
