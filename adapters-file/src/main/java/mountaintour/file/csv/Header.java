package mountaintour.file.csv;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import mountaintour.application.InputException;

/** Which cell of a row holds which column. */
final class Header {
  private final Row row;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final Optional<Duration> durationUnit;

  private Header(Row row) throws InputException {
    this.row = row;
    for (int position = 0; position < row.cells().size(); position++) {
      Optional<Column> column = Column.named(row.cell(position));
      if (column.isPresent()) {
        place(column.get(), position);
      }
    }
    Set<Column> exact = Set.copyOf(positions.keySet());
    for (int position : ignored()) {
      Optional<Column> column = Column.looselyNamed(row.cell(position));
      if (column.isPresent() && !exact.contains(column.get())) {
        place(column.get(), position);
      }
    }
    durationUnit = Column.unit(cell(row, Column.DURATION));
  }

  static Header of(Row row) throws InputException {
    Header header = new Header(row);
    StringJoiner missing = new StringJoiner(", ");
    for (Column column : List.of(Column.FROM, Column.TO, Column.DEPARTURE)) {
      if (!header.has(column)) {
        missing.add(column.label());
      }
    }
    if (!header.has(Column.ARRIVAL) && !header.has(Column.DURATION)) {
      missing.add("arrival or duration");
    }
    if (missing.length() > 0) {
      throw new InputException(
          row.line(), "the header has no column for " + missing + "; it has " + row.cells());
    }
    return header;
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** The row's cell in the column, or the empty string if there is no such column. */
  String cell(Row of, Column column) {
    Integer position = positions.get(column);
    return position == null ? "" : of.cell(position);
  }

  String heading(int position) {
    return row.cell(position);
  }

  /** The positions that hold no column. */
  List<Integer> ignored() {
    return IntStream.range(0, width())
        .filter(position -> !positions.containsValue(position))
        .boxed()
        .toList();
  }

  int width() {
    return row.cells().size();
  }

  Optional<Duration> durationUnit() {
    return durationUnit;
  }

  /** Any one name will do for a tour. For the other columns, a choice would be a guess. */
  private void place(Column column, int position) throws InputException {
    String earlier = cell(row, column);
    String heading = row.cell(position);
    if (has(column) && column != Column.NAME) {
      throw new InputException(
          row.line(),
          "both '%s' and '%s' could be the %s column; rename one"
              .formatted(earlier, heading, column.label()));
    }
    if (!has(column) || column.rank(heading) < column.rank(earlier)) {
      positions.put(column, position);
    }
  }
}
