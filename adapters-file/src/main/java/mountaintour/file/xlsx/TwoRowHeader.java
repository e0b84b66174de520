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
record TwoRowHeader(FilledRow upper, FilledRow lower) {
  private static final Pattern VALUE = Pattern.compile("(?i)\\d+([.h]\\d\\d)? ?([ap]\\.?m\\.?)?");

  /** Whether it is worth looking at the row below. A title is a single cell. */
  static boolean mayStartWith(FilledRow row) {
    return !row.origins().isEmpty()
        && holdsOnlyWords(row)
        && row.filledColumns().mapToObj(row::origin).distinct().count() > 1;
  }

  /** The header, if a heading spans both rows or the lower ones make no sense alone. */
  static Optional<TwoRowHeader> of(FilledRow upper, FilledRow lower) {
    if (lower.line() != upper.line() + 1 || !holdsOnlyWords(lower)) {
      return Optional.empty();
    }
    TwoRowHeader header = new TwoRowHeader(upper, lower);
    boolean spansBoth = lower.filledColumns().anyMatch(lower::isFromAbove);
    boolean grouped =
        lower.filledColumns().filter(upper::isWide).mapToObj(lower::origin).distinct().count() > 1;
    boolean incomplete =
        !header.unclearGroups().isEmpty()
            || upper.filledColumns().anyMatch(column -> lower.cell(column).isEmpty());
    return Optional.of(header).filter(found -> spansBoth || (grouped && incomplete));
  }

  /**
   * A row of the groups' names that no heading needs, such as {@code Timings} over {@code
   * Departure} and {@code Arrival}, and then the row of headings.
   */
  List<FilledRow> joined() {
    Set<CellAddress> unclear = unclearGroups();
    List<Cell> title = new ArrayList<>();
    List<Cell> headings = new ArrayList<>();
    for (int column = 0; column < Math.max(upper.cells().size(), lower.cells().size()); column++) {
      Cell above = upper.cell(column);
      Cell below = lower.cell(column);
      if (below.isEmpty() || lower.isFromAbove(column)) {
        headings.add(above);
      } else if (upper.isWide(column) && !unclear.contains(upper.origin(column))) {
        above.putIn(title, column);
        headings.add(below);
      } else {
        headings.add(Cell.ofText(above.text() + " " + below.text()));
      }
    }
    return List.of(
        new FilledRow(upper.line(), title, Map.of()),
        new FilledRow(lower.line(), headings, Map.of()));
  }

  /** The upper cells with a heading below them that another column has too. */
  private Set<CellAddress> unclearGroups() {
    Map<String, Set<CellAddress>> groupsByHeading = new HashMap<>();
    lower
        .filledColumns()
        .forEach(
            column ->
                groupsByHeading
                    .computeIfAbsent(
                        NameKey.of(lower.cell(column).text()), heading -> new HashSet<>())
                    .add(upper.origin(column)));
    return groupsByHeading.values().stream()
        .filter(groups -> groups.size() > 1)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  private static boolean holdsOnlyWords(FilledRow row) {
    return row.cells().stream()
        .allMatch(
            cell ->
                cell.kind() == CellKind.TEXT
                    && !cell.hasTimeOfDay()
                    && !VALUE.matcher(cell.text()).matches());
  }
}
