package mountaintour.file.table.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.Row;

/**
 * A sample of a column's values, used to decide what kind of data the column holds. The sample is
 * limited to the first 100 distinct values. Empty cells and spreadsheet errors do not count as
 * values.
 */
public final class ColumnValues {
  private static final int MAX_DISTINCT_VALUES = 100;

  private final Map<String, Integer> countsByValue = new LinkedHashMap<>();
  private long sampledCount; // the sum of the counts in countsByValue
  private long filledCount;
  private long rowCount;

  public static ColumnValues of(List<Row> rows, int column) {
    ColumnValues values = new ColumnValues();
    rows.forEach(row -> values.add(row, column));
    return values;
  }

  public void add(Row row, int column) {
    String cell = row.cell(column);
    rowCount++;
    filledCount += cell.isEmpty() ? 0 : 1;
    if (countsByValue.size() < MAX_DISTINCT_VALUES
        && !cell.isEmpty()
        && !CellErrors.isError(row, column)) {
      countsByValue.merge(cell, 1, Integer::sum);
      sampledCount++;
    }
  }

  /** Returns the number of cells in the column that are not empty. */
  public long filledCount() {
    return filledCount;
  }

  public boolean hasEmptyCells() {
    return filledCount < rowCount;
  }

  public Set<String> values() {
    return Collections.unmodifiableSet(countsByValue.keySet());
  }

  /**
   * Returns whether at least half of the sampled cells match one of {@code kinds}. This is also
   * true if the column has no values.
   */
  public boolean isEmptyOrMostly(ValueKind... kinds) {
    long balance = 0;
    long remainingCount = sampledCount;
    for (Map.Entry<String, Integer> value : countsByValue.entrySet()) {
      boolean fits = false;
      for (ValueKind kind : kinds) {
        fits = fits || kind.matches(value.getKey());
      }
      balance += fits ? value.getValue() : -value.getValue();
      remainingCount -= value.getValue();
      if (Math.abs(balance) > remainingCount) {
        break;
      }
    }
    return balance >= 0;
  }

  /**
   * Returns whether the column has a value, and at least half of the sampled cells match one of
   * {@code kinds}.
   */
  public boolean holdsMostly(ValueKind... kinds) {
    return !countsByValue.isEmpty() && isEmptyOrMostly(kinds);
  }

  public boolean holdsOnly(ValueKind kind) {
    return !countsByValue.isEmpty() && values().stream().allMatch(kind::matches);
  }

  public boolean holdsAny(ValueKind kind) {
    return values().stream().anyMatch(kind::matches);
  }

  /**
   * Returns whether the values could be the names of camps or tours, as opposed to times or dates.
   */
  public boolean mayHoldNames() {
    return !holdsMostly(ValueKind.TIME, ValueKind.DATE)
        || holdsMostly(ValueKind.TEXT, ValueKind.NUMBER);
  }

  /**
   * Returns whether the column certainly holds days of the week, such as {@code Mon-Fri}. For
   * example, a column with {@code Daily} and {@code Hourly} does not qualify, because those values
   * may be frequencies.
   */
  public boolean surelyHoldsDays() {
    Predicate<String> isProofOfDays =
        text -> ValueKind.UNAMBIGUOUS_DAYS.matches(text) && !WeekdayText.isDaily(text);
    return holdsOnly(ValueKind.UNAMBIGUOUS_DAYS)
        || (holdsMostly(ValueKind.DAYS) && values().stream().anyMatch(isProofOfDays));
  }

  public boolean sharesValueWith(ColumnValues other) {
    Set<String> keys = values().stream().map(NameKey::of).collect(Collectors.toSet());
    return other.values().stream().map(NameKey::of).anyMatch(keys::contains);
  }

  /**
   * Returns whether the column looks like the times at which tours serve one stop. At least half of
   * the distinct values must match {@code timeKind}. Symbols for "does not stop", such as {@code
   * xxx}, are not counted.
   */
  public boolean holdsMostlyCallTimes(ValueKind timeKind) {
    long times = values().stream().filter(timeKind::matches).count();
    return times > 0
        && 2 * times >= values().stream().filter(text -> !CellMarks.isNoCall(text)).count();
  }
}
