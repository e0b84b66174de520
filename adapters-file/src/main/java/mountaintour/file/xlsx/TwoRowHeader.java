package mountaintour.file.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.CellKind;

/**
 * A header of two rows that are tied together by merged cells, as when {@code Departure} spans
 * {@code Station} and {@code Time}. The table reader needs a single row of headings, so the two
 * rows are joined.
 */
record TwoRowHeader(MergedRow upper, MergedRow lower) {
  private static final Pattern NUMBER_OR_TIME =
      Pattern.compile("(?i)\\d+([.h]\\d\\d)? ?([ap]\\.?m\\.?)?");

  /**
   * Returns whether {@code row} could be the upper row of a two-row header. The row must have
   * merged cells, must hold no numbers or times, and must have at least two values. A row with only
   * one value is taken to be a title.
   */
  static boolean mayStartWith(MergedRow row) {
    return !row.origins().isEmpty()
        && holdsOnlyWords(row)
        && row.countValues(row.nonEmptyColumns()) > 1;
  }

  /**
   * Returns the header that two adjacent rows form together, or empty if they are separate rows.
   * For example, the upper row may have {@code Departure} and {@code Arrival}, each merged across
   * two columns, with {@code Station} and {@code Time} below each.
   */
  static Optional<TwoRowHeader> detect(MergedRow upper, MergedRow lower) {
    if (lower.line() != upper.line() + 1 || !holdsOnlyWords(lower)) {
      return Optional.empty();
    }
    TwoRowHeader header = new TwoRowHeader(upper, lower);
    boolean spansBoth = lower.nonEmptyColumns().anyMatch(lower::isMergedFromAbove);
    IntStream groupedColumns = lower.nonEmptyColumns().filter(upper::isMergedHorizontally);
    boolean grouped = lower.countValues(groupedColumns) > 1;
    boolean incomplete =
        !header.ambiguousGroups().isEmpty()
            || upper.nonEmptyColumns().anyMatch(column -> lower.cell(column).isEmpty());
    // The rows form one header if a heading is merged across both. They also do if an upper heading
    // spans several lower headings, and the lower row has a repeated heading or a gap.
    return spansBoth || (grouped && incomplete) ? Optional.of(header) : Optional.empty();
  }

  /**
   * Joins the two rows of this header into one row of headings. For example, if {@code Time}
   * appears under both {@code Departure} and {@code Arrival}, the headings become {@code Departure
   * Time} and {@code Arrival Time}.
   *
   * @return a title row, followed by the row of headings. The title row holds the upper headings
   *     that are not needed to tell the columns apart.
   */
  List<MergedRow> toJoinedRows() {
    Set<CellAddress> ambiguous = ambiguousGroups();
    List<Cell> title = new ArrayList<>();
    List<Cell> headings = new ArrayList<>();
    for (int column = 0; column < Math.max(upper.cells().size(), lower.cells().size()); column++) {
      Cell above = upper.cell(column);
      Cell below = lower.cell(column);
      if (below.isEmpty() || lower.isMergedFromAbove(column)) {
        headings.add(above);
      } else if (upper.isMergedHorizontally(column) && !ambiguous.contains(upper.origin(column))) {
        above.putIn(title, column);
        headings.add(below);
      } else {
        headings.add(Cell.ofText(above.text() + " " + below.text()));
      }
    }
    return List.of(
        new MergedRow(upper.line(), title, Map.of()),
        new MergedRow(lower.line(), headings, Map.of()));
  }

  /**
   * Returns the addresses of the upper headings that are needed to tell the lower headings apart.
   * For example, if {@code Time} appears under both {@code Departure} and {@code Arrival}, the
   * result has the cells of {@code Departure} and {@code Arrival}.
   */
  private Set<CellAddress> ambiguousGroups() {
    Map<String, Set<CellAddress>> groupsByHeading = new HashMap<>();
    for (int column : lower.nonEmptyColumns().toArray()) {
      String heading = NameKey.of(lower.cell(column).text());
      groupsByHeading.computeIfAbsent(heading, key -> new HashSet<>()).add(upper.origin(column));
    }
    return groupsByHeading.values().stream()
        .filter(groups -> groups.size() > 1)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  private static boolean holdsOnlyWords(MergedRow row) {
    return row.cells().stream()
        .allMatch(
            cell ->
                cell.kind() == CellKind.TEXT
                    && !cell.hasTimeOfDay()
                    && !NUMBER_OR_TIME.matcher(cell.text()).matches());
  }
}
