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
final class RoleMatching {
  private RoleMatching() {}

  static Header of(Header withoutRoles) {
    Header header = withNamedColumns(withoutRoles);
    header = header.withDayMarks(ColumnGroups.dayMarks(header));
    for (Role role : Role.values()) {
      header = header.withBest(role, fitting(header, role, /* cellsDecide= */ true));
    }
    for (Role role : List.of(Role.DEPARTURE, Role.ARRIVAL, Role.DURATION)) {
      // No rule takes numbers such as 6.05 for times.
      boolean dotted = role != Role.DURATION && header.named().hasDottedTimes();
      if (dotted || header.missing().stream().anyMatch(need -> need.contains(role))) {
        header = header.withBest(role, fittingDespiteBadCells(header, role));
      }
    }
    return ColumnGroups.reconcile(header);
  }

  private static Header withNamedColumns(Header withoutRoles) {
    Header header = withoutRoles;
    for (Map.Entry<Role, Integer> named : header.named().roles(header.row()).entrySet()) {
      Role role = named.getKey() == Role.HOURS ? Role.DURATION : named.getKey();
      header = header.shape().takes(role) ? header.with(role, named.getValue()) : header;
    }
    return header;
  }

  /** The free columns that can take a free role, the best first. */
  private static List<Fit> fitting(Header header, Role role, boolean cellsDecide) {
    if (header.has(role) || header.named().settles(role) || !header.shape().takes(role)) {
      return List.of();
    }
    List<Rule> rules = RoleRules.of(role);
    List<Fit> found = new ArrayList<>();
    for (int position = 0; position < header.row().cells().size(); position++) {
      if (isFree(header, position)) {
        fit(header, position, rules, cellsDecide).ifPresent(found::add);
      }
    }
    if (found.size() < 2) {
      return found;
    }
    found.sort(
        Comparator.comparing((Fit fit) -> header.values(fit.position()).filledCount() == 0)
            .thenComparing(Fit.BEST_FIRST));
    return role == Role.FROM || role == Role.TO ? sharingCamps(header, found, role) : found;
  }

  /** The column that gives the parts may have another role too. */
  private static boolean isFree(Header header, int position) {
    for (Role role : header.roles()) {
      if (role != Role.PART && header.position(role) == position) {
        return false;
      }
    }
    return !header.heading(position).text().isEmpty() && !header.dayMarks().containsKey(position);
  }

  /**
   * Bad cells under a heading that the table needs are errors at their own lines. But words there,
   * with times in another column, show that the heading means something else.
   */
  private static List<Fit> fittingDespiteBadCells(Header header, Role role) {
    boolean timesElsewhere =
        header.unread().anyMatch(other -> header.values(other).holdsMostly(ValueKind.TIME));
    return fitting(header, role, /* cellsDecide= */ false).stream()
        .filter(fit -> !(timesElsewhere && header.values(fit.position()).holdsOnly(ValueKind.TEXT)))
        .toList();
  }

  /** By the first rule that holds for the heading, or else for the heading without its remark. */
  private static Optional<Fit> fit(
      Header header, int position, List<Rule> rules, boolean cellsDecide) {
    Heading whole = header.heading(position);
    int order = 0;
    for (Heading heading : List.of(whole, whole.withoutRemark())) {
      for (Rule rule : rules) {
        order++;
        if (rule.isProposedBy(heading, header)
            && (!cellsDecide || rule.cells.test(header.values(position)))) {
          return Optional.of(new Fit(position, rule.grade(whole), order, rule.preference(heading)));
        }
      }
    }
    return Optional.empty();
  }

  /** Tours end where others start, so a {@code Source} that names no destination is no origin. */
  private static List<Fit> sharingCamps(Header header, List<Fit> found, Role end) {
    int other = header.position(end == Role.TO ? Role.FROM : Role.TO);
    int opposite =
        end == Role.TO
            ? other
            : fitting(header, Role.TO, /* cellsDecide= */ true).stream()
                .map(Fit::position)
                .findFirst()
                .orElse(other);
    Predicate<Fit> shares =
        fit -> header.values(fit.position()).sharesValueWith(header.values(opposite));
    List<Fit> sharing = found.stream().filter(shares).toList();
    return sharing.isEmpty()
        ? found
        : Stream.concat(
                sharing.stream(),
                found.stream()
                    .filter(shares.negate())
                    .filter(fit -> Fit.BEST_FIRST.compare(fit, sharing.get(0)) > 0))
            .toList();
  }
}
