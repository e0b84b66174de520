package mountaintour.file.table.header;

import static mountaintour.file.table.header.Role.DEPARTURE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ParsedTime;
import mountaintour.file.table.value.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header row among the first rows of a file, below any title rows. If there is no header,
 * the search remembers the row that came closest, so that the error message can quote it.
 */
public final class HeaderSearch {
  /** The number of rows, from the top of a file, that are searched for the header. */
  public static final int MAX_TITLE_ROWS = 100;

  private final Layout layout;
  private final ColumnOverrides overrides;
  private Optional<ColumnMapping> closestMapping = Optional.empty();
  private boolean reachedRowLimit;
  // A small table is mapped twice with the same rows: once to find its header, and once to open it.
  private @Nullable ColumnMapping cachedMapping;

  private HeaderSearch(ReadOptions options, Layout layout) throws InputException {
    this.layout = layout;
    overrides = new ColumnOverrides(options, layout);
  }

  public static HeaderSearch forTimetable(ReadOptions options) throws InputException {
    return new HeaderSearch(options, Layout.of(options.selection()));
  }

  /**
   * Returns a search for the header of a table of empty runs or transfers. The {@code --columns}
   * option does not apply to these tables.
   */
  public static HeaderSearch forDurations(Layout layout, Optional<Charset> encoding)
      throws InputException {
    return new HeaderSearch(
        encoding.map(ReadOptions.DEFAULT::withEncoding).orElse(ReadOptions.DEFAULT), layout);
  }

  /**
   * Searches the first rows of {@code source} for a header. Returns the table that has this header,
   * or an empty result if no header is found.
   */
  public Optional<Table> find(RowSource source) throws IOException, InputException {
    List<Row> rows = Table.readUpTo(source, MAX_TITLE_ROWS + 1);
    int index = findHeaderIndex(rows, /* remember= */ true).orElse(-1);
    return index < 0 ? Optional.empty() : Optional.of(new Table(this, rows, index, source));
  }

  /**
   * Opens a table whose header has been found with {@link #findHeaderIndex}.
   *
   * @param rows the first rows of the file, at least as far as the header
   * @param below supplies all the rows below the header
   */
  public Table open(List<Row> rows, int headerIndex, RowSource below)
      throws IOException, InputException {
    return new Table(this, rows.subList(0, headerIndex + 1), headerIndex, below);
  }

  /**
   * Returns the index of the header among the first rows of a file, if there is a header. For a
   * text file, this method is called once for each possible separator, such as a comma or a tab.
   *
   * @param remember whether to keep the row that looks most like a header, so that {@link
   *     #noHeaderFailure} can quote it if the search fails
   */
  public OptionalInt findHeaderIndex(List<Row> rows, boolean remember) {
    reachedRowLimit |= rows.size() > MAX_TITLE_ROWS;
    if (layout.isGrid()) {
      return findGridHeaderIndex(rows);
    }
    boolean pastFirstTimes = false;
    for (int index = 0; index < Math.min(rows.size(), MAX_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      boolean hasTime = countUpToTwo(row, ValueKind.TIME) > 0;
      if (row.width() < 2
          || (hasTime && pastFirstTimes && !overrides.isDataRow(row) && !looksLikeHeader(row))) {
        continue;
      }
      ColumnMapping mapping = mapColumns(row, rows.subList(index + 1, rows.size()));
      if (mapping.isComplete()) {
        return OptionalInt.of(findBestHeaderIndex(rows, index, mapping));
      }
      if (remember && closestMapping.map(best -> isCloser(mapping, best)).orElse(true)) {
        closestMapping = Optional.of(mapping);
      }
      pastFirstTimes |= hasTime;
    }
    return OptionalInt.empty();
  }

  /**
   * Returns the index of the real header, given that row {@code top} could be a header. That row
   * may be only a title, so the rows between it and the data are tried too. The row with the most
   * recognised headings wins.
   */
  private int findBestHeaderIndex(List<Row> rows, int top, ColumnMapping topMapping) {
    int best = top;
    int bestRoleCount = topMapping.roles().size();
    for (int index = top + 1; index < rows.size() && !topMapping.isHeadless(); index++) {
      Row row = rows.get(index);
      if (looksLikeHeader(row) && !CellErrors.isMeantAsTime(row, topMapping.columnOf(DEPARTURE))) {
        ColumnMapping mapping = mapColumns(row, rows.subList(index + 1, rows.size()));
        if (mapping.isComplete() && mapping.roles().size() > bestRoleCount) {
          best = index;
          bestRoleCount = mapping.roles().size();
        }
      } else if (row.filledCells().anyMatch(cell -> Character.isDigit(cell.charAt(0)))) {
        break;
      }
    }
    return best;
  }

  /**
   * Returns whether at least two cells of {@code row} have a word for the start or end of a tour,
   * such as {@code from} or {@code arrival}. This is a quick test that avoids fully analysing rows
   * that cannot be headers.
   */
  private static boolean looksLikeHeader(Row row) {
    Stream<String> words = row.filledCells().filter(cell -> !Character.isDigit(cell.charAt(0)));
    return words.map(Heading::new).filter(Heading::mentionsTourEnd).limit(2).count() == 2;
  }

  /**
   * Returns the columns that were recognised in the row that looked most like a header. This is
   * meant for use after a search that found no complete header.
   */
  public Optional<ColumnMapping> closestMapping() {
    return closestMapping;
  }

  /**
   * Returns whether the search saw a row with at least two of the required headings. Such a row
   * shows that the file is meant as a timetable, even if no complete header was found.
   */
  public boolean foundPartialHeader() {
    int requiredCount = layout.requiredRoles().size();
    return closestMapping
        .filter(best -> requiredCount - best.missingRoles().size() >= 2)
        .isPresent();
  }

  /**
   * Returns the error to report when the file has no header. The message says what was found
   * instead.
   */
  public InputException noHeaderFailure() {
    Optional<ColumnMapping> best = closestMapping;
    String message =
        best.map(HeaderValidator::describeMissingColumns)
            .orElseGet(() -> HeaderValidator.describeNoHeader(layout));
    if (reachedRowLimit && best.filter(row -> row.hasTimes() || !row.roles().isEmpty()).isEmpty()) {
      String limit = "The header must be within the first %s rows, which is the limit.";
      message = Phrases.addSentence(message, limit.formatted(MAX_TITLE_ROWS));
    }
    return new InputException(best.map(ColumnMapping::headerLine).orElse(1L), message);
  }

  /**
   * Identifies the columns of a table whose first row is {@code row}. That row is normally the
   * header. If it contains times, the table is taken to have no header, and the row is treated as
   * data.
   */
  ColumnMapping mapColumns(Row row, List<Row> below) {
    if (!overrides.isDataRow(row)) {
      ColumnMapping headed = mapColumns(row, below, /* headless= */ false);
      if (countUnambiguousTimes(row) < layout.minTimesPerRow()
          // A row that names every required column is a header, even with cells like the time "1A".
          || (!layout.isGrid() && headed.isComplete())) {
        return headed;
      }
    }
    return mapColumns(row, below, /* headless= */ true);
  }

  RowFilter newRowFilter(Row header) {
    return new RowFilter(overrides.where, header, layout);
  }

  private ColumnMapping mapColumns(Row row, List<Row> below, boolean headless) {
    Stream<Row> withoutRepeats = below.stream().filter(next -> !next.cells().equals(row.cells()));
    List<Row> sample =
        Stream.concat(headless ? Stream.of(row) : Stream.empty(), withoutRepeats)
            .filter(data -> data.width() > 1 && !data.cell(0).startsWith("# "))
            .filter(newRowFilter(row)::matches)
            .toList();
    // In a workbook, a row ends at its last filled cell. Pad the header to the width of the data.
    List<String> cells = new ArrayList<>(row.cells());
    int width = sample.stream().mapToInt(data -> data.kinds().size()).max().orElse(0);
    cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
    Row header = new Row(row.line(), cells, row.kinds());
    if (cachedMapping == null || !cachedMapping.isBuiltFrom(header, sample, headless)) {
      cachedMapping =
          RoleMatcher.assignRoles(new ColumnMapping(header, sample, overrides, layout, headless));
    }
    return cachedMapping;
  }

  /**
   * Returns whether one row looks more like a header than the best row so far. A row is better if
   * it has more of the required headings. In a tie, the row with more distinct cells is better.
   *
   * @param mapping the columns recognised in the new row
   * @param best the columns recognised in the best row so far
   */
  private static boolean isCloser(ColumnMapping mapping, ColumnMapping best) {
    // A row of data may beat a short title above it. It never beats a row of about its own width,
    // because that row is probably the intended header.
    if (mapping.isHeadless() && 2 * best.headerRow().width() > mapping.headerRow().width()) {
      return false;
    }
    int fewerMissing = best.missingRoles().size() - mapping.missingRoles().size();
    return fewerMissing == 0
        ? countDistinctCells(mapping.headerRow()) > countDistinctCells(best.headerRow())
        : fewerMissing > 0;
  }

  /**
   * Finds the header of a grid of times, which has stops on one axis and tours on the other. The
   * header is the row that names the columns, and is looked for above the first row of times.
   */
  private OptionalInt findGridHeaderIndex(List<Row> rows) {
    // A header can hold plain numbers too, so the first row is then never taken for times.
    boolean plainNumbers =
        overrides.timeUnit().isPresent()
            || rows.stream().allMatch(row -> countUnambiguousTimes(row) == 0);
    int firstData =
        IntStream.range(plainNumbers ? 1 : 0, rows.size())
            .filter(index -> rows.get(index).width() > 1 && hasCalls(rows.get(index), plainNumbers))
            .findFirst()
            .orElse(-1);
    long[] distinct = rows.stream().mapToLong(HeaderSearch::countDistinctCells).toArray();
    IntStream candidates = IntStream.range(0, firstData).filter(index -> distinct[index] > 1);
    if (firstData < 0 || !layout.hasColumnPerTour()) {
      // If each column is a stop, the header is the row with the most distinct cells.
      return candidates.reduce((above, below) -> distinct[above] > distinct[below] ? above : below);
    }
    // Each column is a tour, so the header is the first row that is as wide as the row of times.
    IntPredicate isFull = index -> rows.get(index).width() >= rows.get(firstData).width();
    return OptionalInt.of(candidates.filter(isFull).findFirst().orElse(firstData));
  }

  private boolean hasCalls(Row row, boolean plainNumbers) {
    long serialCount =
        IntStream.range(0, row.width()).filter(i -> CellErrors.isUnformattedSerial(row, i)).count();

    long callCount =
        plainNumbers
            ? countUpToTwo(row, ValueKind.TIME_OR_DIGITS) + serialCount
            : countUnambiguousTimes(row);
    Stream<String> counts = row.filledCells().filter(ParsedTime::looksLikeCount);
    return callCount >= layout.minTimesPerRow()
        || (overrides.timeUnit().isPresent() && counts.count() >= layout.minTimesPerRow());
  }

  /**
   * Counts the cells of {@code row} that are unmistakably times, such as {@code 6:05}. Counting may
   * stop at two, since no caller needs more. Numbers such as {@code 6.05} count only if the user
   * said that times are written that way.
   */
  private long countUnambiguousTimes(Row row) {
    // If each column is a tour, a row with only whole numbers may hold the tours' names.
    boolean dotted =
        overrides.hasDottedTimes()
            && (!layout.hasColumnPerTour()
                || row.cells().stream().anyMatch(cell -> cell.matches("\\d+[.,]\\d+")));
    return countUpToTwo(row, ValueKind.TIME)
        + (dotted ? countUpToTwo(row, ValueKind.DOTTED_TIME) : 0);
  }

  /** Returns the number of cells in {@code row} that match {@code kind}, or 2 if there are more. */
  private static long countUpToTwo(Row row, ValueKind kind) {
    return row.cells().stream().filter(kind::matches).limit(2).count();
  }

  private static long countDistinctCells(Row row) {
    return row.filledCells().distinct().count();
  }
}
