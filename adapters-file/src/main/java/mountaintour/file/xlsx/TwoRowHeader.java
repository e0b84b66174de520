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
import mountaintour.application.draft.NameKey;
import mountaintour.file.rows.CellKind;

/**
 * Two rows of headings that merged cells tie together, as when {@code Departure} stands over {@code
 * Station} and {@code Time}. A table has one row of headings, so they are joined.
 */
record TwoRowHeader(MergedRow upper, MergedRow lower) {
  private static final Pattern VALUE = Pattern.compile("(?i)\\d+([.h]\\d\\d)? ?([ap]\\.?m\\.?)?");

  /** Whether it is worth looking at the row below. A title is a single cell. */
  static boolean mayStartWith(MergedRow row) {
    return !row.origins().isEmpty()
        && holdsOnlyWords(row)
        && row.nonEmptyColumns().mapToObj(row::origin).distinct().count() > 1;
  }

  /** The header, if a heading spans both rows or the lower ones make no sense alone. */
  static Optional<TwoRowHeader> detect(MergedRow upper, MergedRow lower) {
    if (lower.line() != upper.line() + 1 || !holdsOnlyWords(lower)) {
      return Optional.empty();
    }
    TwoRowHeader header = new TwoRowHeader(upper, lower);
    boolean spansBoth = lower.nonEmptyColumns().anyMatch(lower::isMergedFromAbove);
    boolean grouped =
        lower
                .nonEmptyColumns()
                .filter(upper::isMergedHorizontally)
                .mapToObj(lower::origin)
                .distinct()
                .count()
            > 1;
    boolean incomplete =
        !header.ambiguousGroups().isEmpty()
            || upper.nonEmptyColumns().anyMatch(column -> lower.cell(column).isEmpty());
    return Optional.of(header).filter(found -> spansBoth || (grouped && incomplete));
  }

  /**
   * A row of the groups' names that no heading needs, such as {@code Timings} over {@code
   * Departure} and {@code Arrival}, and then the row of headings.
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

  /** The upper cells with a heading below them that another column has too. */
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
                    && !VALUE.matcher(cell.text()).matches());
  }
}
