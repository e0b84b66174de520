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
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mountaintour.file.table.header.RoleRule.Confidence;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.ValueKind;

/**
 * Decides what each column of a table means, by giving it a {@link Role} such as origin or
 * departure time. The user's explicit choices are applied first. Each remaining role goes to the
 * column that best matches the {@link RoleRules}.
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
      boolean numeric = role.isTime() && mapping.overrides().hasNumericTimes();
      if (numeric || mapping.missingRoles().stream().anyMatch(any -> any.contains(role))) {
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
   * Returns the unused columns that could hold {@code role}, such as the origin, best first. The
   * list is empty if a column for that role has already been settled, or if the table's layout has
   * no such column.
   *
   * @param checkCells whether to test each column's cells as well as its heading
   */
  private static List<ColumnMatch> findMatches(
      ColumnMapping mapping, Role role, boolean checkCells) {
    if (!mapping.isUndecided(role) || !mapping.layout().accepts(role)) {
      return List.of();
    }
    List<ColumnMatch> found = new ArrayList<>();
    for (int column = 0; column < mapping.columnCount(); column++) {
      if (isAvailable(mapping, column)) {
        matchColumn(mapping, column, role, checkCells).ifPresent(found::add);
      }
    }
    if ((role.isTime() || role == DURATION) && mapping.namesActualTime()) {
      found.removeIf(findScheduled(mapping, role, found));
    }
    if (found.size() < 2) {
      return found;
    }
    Comparator<ColumnMatch> filledFirst =
        Comparator.comparing(match -> mapping.values(match.column()).filledCount() == 0);
    found.sort(filledFirst.thenComparing(ColumnMatch.BEST_FIRST));
    return role == FROM || role == TO ? preferSharedCamps(mapping, found, role) : found;
  }

  /**
   * Returns a test for the columns that must not be paired with an actual time, because they hold
   * scheduled values. Where a table has several sets of times, only the heading tells them apart,
   * so any column that is not headed as actual counts as scheduled.
   */
  private static Predicate<ColumnMatch> findScheduled(
      ColumnMapping mapping, Role role, List<ColumnMatch> found) {
    Predicate<ColumnMatch> isActual = match -> mapping.heading(match.column()).isActual();
    IntPredicate holdsTimes = i -> mapping.values(i).holdsMostly(ValueKind.TIME);
    long unusedTimes = mapping.unmappedColumns().filter(holdsTimes).count();
    return found.stream().anyMatch(isActual) || (role.isTime() && unusedTimes > 1)
        ? isActual.negate()
        : match -> role.isTime() && mapping.heading(match.column()).has(Term.SCHEDULED);
  }

  /**
   * Returns whether a column can still be given a meaning: it must have a heading, and must not be
   * in use yet. The column that names each tour's part (vehicle pool) does not count as in use,
   * because it may serve a second purpose too.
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
   * Returns the columns whose heading fits {@code role}, even if their cells do not. For example, a
   * column {@code Departure} with many mistyped times is still accepted, so that each typo can be
   * reported at its own line.
   */
  private static List<ColumnMatch> findMatchesByHeading(ColumnMapping mapping, Role role) {
    // If a column has only words, and another column has times, the heading means something else.
    // For example, "Departure" may head the names of the origins.
    boolean timesElsewhere =
        mapping.unmappedColumns().anyMatch(i -> mapping.values(i).holdsMostly(ValueKind.TIME));
    return findMatches(mapping, role, /* checkCells= */ false).stream()
        .filter(
            match -> !timesElsewhere || !mapping.values(match.column()).holdsOnly(ValueKind.TEXT))
        .toList();
  }

  /**
   * Tests whether a column could hold {@code role}, such as the origin, and returns a match for the
   * first {@link RoleRule} that accepts the column. If no rule accepts the whole heading, the rules
   * are tried again with any remark in brackets removed from the heading.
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
   * Reorders the columns that could be the origin or the destination, so that the likeliest comes
   * first. Tours start where other tours end, so the true origin and destination columns have names
   * in common. For example, a column headed {@code Source} is probably not the origin if none of
   * its values is a destination.
   *
   * @param end {@code FROM} if {@code found} lists possible origin columns, or {@code TO} if it
   *     lists possible destination columns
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
