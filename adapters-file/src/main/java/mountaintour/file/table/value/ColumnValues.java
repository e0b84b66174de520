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

/** The first different values of a column, to judge it by. Blanks and errors are no values. */
public final class ColumnValues {
  private static final int MAX_DISTINCT_VALUES = 100;

  private final Map<String, Integer> countsByValue = new LinkedHashMap<>();
  private long sampledCount; // the cells that those values stand for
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

  /** How many cells hold something. */
  public long filledCount() {
    return filledCount;
  }

  public boolean hasEmptyCells() {
    return filledCount < rowCount;
  }

  public Set<String> values() {
    return Collections.unmodifiableSet(countsByValue.keySet());
  }

  /** Whether at least half of the cells are of one of the kinds. An empty column passes too. */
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

  /** As {@link #isEmptyOrMostly}, but there must be a value. */
  public boolean holdsMostly(ValueKind... kinds) {
    return !countsByValue.isEmpty() && isEmptyOrMostly(kinds);
  }

  public boolean holdsOnly(ValueKind kind) {
    return !countsByValue.isEmpty() && values().stream().allMatch(kind::matches);
  }

  public boolean holdsAny(ValueKind kind) {
    return values().stream().anyMatch(kind::matches);
  }

  /** Whether the values could name camps or tours. */
  public boolean mayHoldNames() {
    return !holdsMostly(ValueKind.TIME, ValueKind.DATE)
        || holdsMostly(ValueKind.TEXT, ValueKind.NUMBER);
  }

  /** Whether it has only times and marks such as {@code xxx}, as a stop that many tours pass. */
  public boolean holdsOnlyTimesOrNoCallMarks() {
    return values().stream()
        .allMatch(text -> CellMarks.isNoCall(text) || ValueKind.TIME.matches(text));
  }

  /** Whether it holds days beyond doubt. {@code Daily} beside {@code Hourly} is no proof. */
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

  /** Whether the cells that say anything are mostly times, as at a stop of a grid. */
  public boolean holdsMostlyCallTimes(ValueKind timeKind) {
    long times = values().stream().filter(timeKind::matches).count();
    return times > 0
        && 2 * times >= values().stream().filter(text -> !CellMarks.isNoCall(text)).count();
  }
}
