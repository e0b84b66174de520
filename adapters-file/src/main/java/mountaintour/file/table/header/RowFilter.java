package mountaintour.file.table.header;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.table.value.ValueKind.NUMBER;
import static mountaintour.file.table.value.ValueKind.TIME;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.application.draft.NameKey;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.CellErrors;

/**
 * Applies the {@code --where} option to the rows of one table, and records the rows left out. A row
 * is kept if each of the named columns holds one of the values given for that column.
 */
public final class RowFilter {
  private static final int MAX_VALUES_SHOWN = 30;
  private static final int MAX_VALUES_COUNTED = 100_000;

  private final Map<Integer, Predicate<String>> testsByColumn = new TreeMap<>();
  // For each column, the cells seen before the first matching row.
  private final Map<Integer, Set<String>> valuesByColumn = new TreeMap<>();
  private final BitSet excludedLines = new BitSet();
  private final boolean isGrid;
  private boolean hasMatch;

  /** Creates a filter for the rows below {@code header}, ignoring columns that the header lacks. */
  RowFilter(Map<String, List<String>> where, Row header, Layout layout) {
    isGrid = layout.isGrid();
    for (String name : where.keySet()) {
      int column = ColumnOverrides.findColumn(name, header.cells());
      for (String value : column < 0 ? List.<String>of() : where.get(name)) {
        String regex = Pattern.quote(NameKey.of(value)).replace("*", "\\E.*\\Q");
        testsByColumn.merge(column, Pattern.compile(regex).asMatchPredicate(), Predicate::or);
      }
    }
  }

  /**
   * Returns whether a row is to be read, and records the row if it is not.
   *
   * @throws InputException if that depends on a formula whose result is not stored
   */
  boolean admit(Row row) throws InputException {
    if (matches(row)) {
      hasMatch = true;
      return true;
    }
    // A grid may have further headers, which rename the stops for the rows below them.
    Predicate<String> mayBeTime = cell -> NUMBER.matches(cell) || TIME.matches(cell);
    if (row.width() == 0 || (isGrid && row.cells().stream().noneMatch(mayBeTime))) {
      return true;
    }
    for (int column : testsByColumn.keySet()) {
      if (row.kind(column) == CellKind.UNCOMPUTED) {
        throw new InputException(row.line(), CellErrors.describeError(row, column));
      }
      Set<String> values = valuesByColumn.computeIfAbsent(column, key -> new LinkedHashSet<>());
      if (!hasMatch && values.size() < MAX_VALUES_COUNTED) {
        values.add(quoted(row.cell(column)));
      }
    }
    excludedLines.set((int) row.line());
    return false;
  }

  boolean matches(Row row) {
    return testsByColumn.isEmpty()
        || testsByColumn.entrySet().stream()
            .allMatch(test -> test.getValue().test(NameKey.of(row.cell(test.getKey()))));
  }

  /** Returns whether rows are chosen by their cell in {@code column}. */
  public boolean usesColumn(int column) {
    return testsByColumn.containsKey(column);
  }

  /** Returns the line numbers of the rows left out so far. The caller must not change them. */
  public BitSet excludedLines() {
    return excludedLines;
  }

  /** Returns an error message that lists the columns' values, if every row so far was left out. */
  public Optional<String> describeNoMatch(ColumnMapping mapping) {
    String message = "no row matches --where.";
    for (Map.Entry<Integer, Set<String>> column : valuesByColumn.entrySet()) {
      String list = Phrases.abbreviatedList(List.copyOf(column.getValue()), MAX_VALUES_SHOWN);
      message += " The column " + mapping.describe(column.getKey()) + " has " + list + ".";
    }
    return hasMatch || excludedLines.isEmpty() ? Optional.empty() : Optional.of(message);
  }
}
