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
  private static final int MOST_VALUES = 100;

  private final Map<String, Integer> values = new LinkedHashMap<>(); // and how often each occurs
  private long judged; // the cells that those values stand for
  private long filled;
  private long rows;

  public static ColumnValues of(List<Row> rows, int position) {
    ColumnValues column = new ColumnValues();
    rows.forEach(row -> column.add(row, position));
    return column;
  }

  public void add(Row row, int position) {
    String cell = row.cell(position);
    rows++;
    filled += cell.isEmpty() ? 0 : 1;
    if (values.size() < MOST_VALUES && !cell.isEmpty() && !CellFaults.isBroken(row, position)) {
      values.merge(cell, 1, Integer::sum);
      judged++;
    }
  }

  /** How many cells hold something. */
  public long filled() {
    return filled;
  }

  public boolean hasGaps() {
    return filled < rows;
  }

  public Set<String> values() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Whether at least half of the cells are of one of the kinds. An empty column passes too. */
  public boolean mayHold(ValueKind... kinds) {
    long balance = 0;
    long left = judged;
    for (Map.Entry<String, Integer> value : values.entrySet()) {
      boolean fits = false;
      for (ValueKind kind : kinds) {
        fits = fits || kind.includes(value.getKey());
      }
      balance += fits ? value.getValue() : -value.getValue();
      left -= value.getValue();
      if (Math.abs(balance) > left) {
        break;
      }
    }
    return balance >= 0;
  }

  /** As {@link #mayHold}, but there must be a value. */
  public boolean holds(ValueKind... kinds) {
    return !values.isEmpty() && mayHold(kinds);
  }

  public boolean holdsOnly(ValueKind kind) {
    return !values.isEmpty() && values().stream().allMatch(kind::includes);
  }

  public boolean has(ValueKind kind) {
    return values().stream().anyMatch(kind::includes);
  }

  /** Whether the values could name camps or tours. */
  public boolean mayHoldNames() {
    return !holds(ValueKind.TIME, ValueKind.DATE) || holds(ValueKind.TEXT, ValueKind.NUMBER);
  }

  /** Whether it has only times and marks such as {@code xxx}, as a stop that many tours pass. */
  public boolean holdsOnlyCalls() {
    return values().stream()
        .allMatch(text -> Marks.isNoCall(text) || ValueKind.TIME.includes(text));
  }

  /** Whether it holds days beyond doubt. {@code Daily} beside {@code Hourly} is no proof. */
  public boolean surelyHoldsDays() {
    Predicate<String> proof = text -> ValueKind.SURE_DAYS.includes(text) && !Weekdays.isDaily(text);
    return holdsOnly(ValueKind.SURE_DAYS)
        || (holds(ValueKind.DAYS) && values().stream().anyMatch(proof));
  }

  public boolean sharesValueWith(ColumnValues other) {
    Set<String> keys = values().stream().map(NameKey::of).collect(Collectors.toSet());
    return other.values().stream().map(NameKey::of).anyMatch(keys::contains);
  }

  /** Whether the cells that say anything are mostly times, as at a stop of a grid. */
  public boolean holdsCalls(ValueKind time) {
    long times = values().stream().filter(time::includes).count();
    return times > 0
        && 2 * times >= values().stream().filter(text -> !Marks.isNoCall(text)).count();
  }
}
