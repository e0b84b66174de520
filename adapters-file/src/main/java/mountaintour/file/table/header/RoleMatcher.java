package mountaintour.file.table.header;

import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.HOURS;
import static mountaintour.file.table.header.Role.PART;
import static mountaintour.file.table.header.Role.TO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.file.table.header.RoleRule.Confidence;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ValueKind;

/**
 * Assigns roles, such as origin or departure time, to the columns of a table. Columns that the user
 * named come first. Each remaining role goes to the column that best matches the {@link RoleRules}.
 */
final class RoleMatcher {
  private RoleMatcher() {}

  static ColumnMapping assignRoles(ColumnMapping unassigned) {
    ColumnMapping mapping = applyOverrides(unassigned);
    mapping = mapping.withDayColumns(CrossColumnRules.findDayColumns(mapping));
    for (Role role : Role.values()) {
      mapping = mapping.withBest(role, findMatches(mapping, role, /* checkCells= */ true));
    }
    for (Role role : List.of(DEPARTURE, ARRIVAL, DURATION)) {
      // The rules do not accept numbers such as 6.05 as times, even if the user allowed them.
      boolean dotted = role.isTime() && mapping.overrides().hasDottedTimes();
      if (dotted || mapping.missingRoles().stream().anyMatch(any -> any.contains(role))) {
        mapping = mapping.withBest(role, findMatchesByHeading(mapping, role));
      }
    }
    return CrossColumnRules.reconcile(mapping);
  }

  private static ColumnMapping applyOverrides(ColumnMapping unassigned) {
    ColumnMapping mapping = unassigned;
    Map<Role, Integer> named = mapping.overrides().findRoleColumns(mapping.headerRow());
    for (Map.Entry<Role, Integer> entry : named.entrySet()) {
      Role role = entry.getKey() == HOURS ? DURATION : entry.getKey();
      mapping = mapping.layout().accepts(role) ? mapping.with(role, entry.getValue()) : mapping;
    }
    return mapping;
  }

  /**
   * Returns the unused columns that match a role, best first. The list is empty if the role is
   * already decided, or does not exist in the table's layout.
   *
   * @param checkCells whether a column's cells must match as well as its heading
   */
  private static List<ColumnMatch> findMatches(
      ColumnMapping mapping, Role role, boolean checkCells) {
    if (!mapping.isOpen(role) || !mapping.layout().accepts(role)) {
      return List.of();
    }
    List<ColumnMatch> found = new ArrayList<>();
    for (int column = 0; column < mapping.columnCount(); column++) {
      if (isAvailable(mapping, column)) {
        matchColumn(mapping, column, role, checkCells).ifPresent(found::add);
      }
    }
    if (found.size() < 2) {
      return found;
    }
    found.sort(
        Comparator.comparing(
                (ColumnMatch match) -> mapping.values(match.column()).filledCount() == 0)
            .thenComparing(ColumnMatch.BEST_FIRST));
    return role == FROM || role == TO ? preferSharedCamps(mapping, found, role) : found;
  }

  /**
   * Returns whether a column has a heading and no role yet. The column that gives each tour's part
   * (vehicle pool) is an exception: it may take a second role.
   */
  private static boolean isAvailable(ColumnMapping mapping, int column) {
    for (Role role : mapping.roles()) {
      if (role != PART && mapping.columnOf(role) == column) {
        return false;
      }
    }
    return !mapping.heading(column).text().isEmpty() && !mapping.dayColumns().containsKey(column);
  }

  /**
   * Returns the columns whose heading matches a required role, even if their cells do not. The bad
   * cells are then reported at their own lines. A column of words is excluded if another column
   * holds times, since its heading must then mean something else.
   */
  private static List<ColumnMatch> findMatchesByHeading(ColumnMapping mapping, Role role) {
    boolean timesElsewhere =
        mapping.unmappedColumns().anyMatch(i -> mapping.values(i).holdsMostly(ValueKind.TIME));
    return findMatches(mapping, role, /* checkCells= */ false).stream()
        .filter(
            match -> !timesElsewhere || !mapping.values(match.column()).holdsOnly(ValueKind.TEXT))
        .toList();
  }

  /**
   * Matches a column against the rules for a role, and returns the first match. If no rule matches
   * the whole heading, the rules are tried again without any remark in brackets.
   */
  private static Optional<ColumnMatch> matchColumn(
      ColumnMapping mapping, int column, Role role, boolean checkCells) {
    Heading whole = mapping.heading(column);
    int order = 0;
    for (Heading heading : List.of(whole, whole.withoutRemark())) {
      for (RoleRule rule : RoleRules.forRole(role)) {
        order++;
        if (rule.matchesHeading(heading, mapping)
            && (!checkCells || rule.cellTest.test(mapping.values(column)))) {
          Confidence confidence = rule.confidence(role, whole);
          return Optional.of(new ColumnMatch(column, confidence, order, rule.preference(heading)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Reorders the candidates for the origin or destination column, preferring those that share camp
   * names with the opposite column. Tours end where other tours start, so a column headed {@code
   * Source} that holds none of the destinations is not the origin.
   */
  private static List<ColumnMatch> preferSharedCamps(
      ColumnMapping mapping, List<ColumnMatch> found, Role end) {
    Role opposite = end == TO ? FROM : TO;
    List<ColumnMatch> destinations =
        end == TO ? List.of() : findMatches(mapping, TO, /* checkCells= */ true);
    ColumnValues camps = mapping.withBest(TO, destinations).values(opposite);
    Predicate<ColumnMatch> shares = match -> mapping.values(match.column()).sharesValueWith(camps);
    List<ColumnMatch> sharing = found.stream().filter(shares).toList();
    if (sharing.isEmpty()) {
      return found;
    }
    Predicate<ColumnMatch> isWorse =
        match -> ColumnMatch.BEST_FIRST.compare(match, sharing.get(0)) > 0;
    return Stream.concat(sharing.stream(), found.stream().filter(isWorse.and(shares.negate())))
        .toList();
  }
}
