package mountaintour.file.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.file.table.value.ValueKind;

/**
 * Gives a header's columns their roles: those that the user named, and then the best by the {@link
 * RoleRules}.
 */
final class RoleMatcher {
  private RoleMatcher() {}

  static ColumnMapping assignRoles(ColumnMapping unassigned) {
    ColumnMapping mapping = withNamedColumns(unassigned);
    mapping = mapping.withDayColumns(CrossColumnRules.findDayColumns(mapping));
    for (Role role : Role.values()) {
      mapping = mapping.withBest(role, findMatches(mapping, role, /* checkCells= */ true));
    }
    for (Role role : List.of(Role.DEPARTURE, Role.ARRIVAL, Role.DURATION)) {
      // No rule takes numbers such as 6.05 for times.
      boolean dotted = role != Role.DURATION && mapping.overrides().hasDottedTimes();
      if (dotted || mapping.missingRoles().stream().anyMatch(need -> need.contains(role))) {
        mapping = mapping.withBest(role, findMatchesByHeading(mapping, role));
      }
    }
    return CrossColumnRules.reconcile(mapping);
  }

  private static ColumnMapping withNamedColumns(ColumnMapping unassigned) {
    ColumnMapping mapping = unassigned;
    for (Map.Entry<Role, Integer> named :
        mapping.overrides().findRoleColumns(mapping.headerRow()).entrySet()) {
      Role role = named.getKey() == Role.HOURS ? Role.DURATION : named.getKey();
      mapping = mapping.layout().accepts(role) ? mapping.with(role, named.getValue()) : mapping;
    }
    return mapping;
  }

  /** The free columns that can take a free role, the best first. */
  private static List<ColumnMatch> findMatches(
      ColumnMapping mapping, Role role, boolean checkCells) {
    if (mapping.has(role)
        || mapping.overrides().isSpecified(role)
        || !mapping.layout().accepts(role)) {
      return List.of();
    }
    List<RoleRule> rules = RoleRules.forRole(role);
    List<ColumnMatch> found = new ArrayList<>();
    for (int column = 0; column < mapping.headerRow().cells().size(); column++) {
      if (isFree(mapping, column)) {
        matchColumn(mapping, column, rules, checkCells).ifPresent(found::add);
      }
    }
    if (found.size() < 2) {
      return found;
    }
    found.sort(
        Comparator.comparing(
                (ColumnMatch match) -> mapping.values(match.column()).filledCount() == 0)
            .thenComparing(ColumnMatch.BEST_FIRST));
    return role == Role.FROM || role == Role.TO ? preferSharedCamps(mapping, found, role) : found;
  }

  /** The column that gives the parts may have another role too. */
  private static boolean isFree(ColumnMapping mapping, int column) {
    for (Role role : mapping.roles()) {
      if (role != Role.PART && mapping.columnOf(role) == column) {
        return false;
      }
    }
    return !mapping.heading(column).text().isEmpty() && !mapping.dayColumns().containsKey(column);
  }

  /**
   * Bad cells under a heading that the table needs are errors at their own lines. But words there,
   * with times in another column, show that the heading means something else.
   */
  private static List<ColumnMatch> findMatchesByHeading(ColumnMapping mapping, Role role) {
    boolean timesElsewhere =
        mapping
            .unmappedColumns()
            .anyMatch(other -> mapping.values(other).holdsMostly(ValueKind.TIME));
    return findMatches(mapping, role, /* checkCells= */ false).stream()
        .filter(
            match -> !(timesElsewhere && mapping.values(match.column()).holdsOnly(ValueKind.TEXT)))
        .toList();
  }

  /** By the first rule that holds for the heading, or else for the heading without its remark. */
  private static Optional<ColumnMatch> matchColumn(
      ColumnMapping mapping, int column, List<RoleRule> rules, boolean checkCells) {
    Heading whole = mapping.heading(column);
    int order = 0;
    for (Heading heading : List.of(whole, whole.withoutRemark())) {
      for (RoleRule rule : rules) {
        order++;
        if (rule.matchesHeading(heading, mapping)
            && (!checkCells || rule.cellTest.test(mapping.values(column)))) {
          return Optional.of(
              new ColumnMatch(column, rule.confidence(whole), order, rule.preference(heading)));
        }
      }
    }
    return Optional.empty();
  }

  /** Tours end where others start, so a {@code Source} that names no destination is no origin. */
  private static List<ColumnMatch> preferSharedCamps(
      ColumnMapping mapping, List<ColumnMatch> found, Role end) {
    int other = mapping.columnOf(end == Role.TO ? Role.FROM : Role.TO);
    int opposite =
        end == Role.TO
            ? other
            : findMatches(mapping, Role.TO, /* checkCells= */ true).stream()
                .map(ColumnMatch::column)
                .findFirst()
                .orElse(other);
    Predicate<ColumnMatch> shares =
        match -> mapping.values(match.column()).sharesValueWith(mapping.values(opposite));
    List<ColumnMatch> sharing = found.stream().filter(shares).toList();
    return sharing.isEmpty()
        ? found
        : Stream.concat(
                sharing.stream(),
                found.stream()
                    .filter(shares.negate())
                    .filter(match -> ColumnMatch.BEST_FIRST.compare(match, sharing.get(0)) > 0))
            .toList();
  }
}
