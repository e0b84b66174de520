package mountaintour.file.table.header;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.file.table.value.ColumnValues;

/** One row of {@link RoleRules}: a role, the headings that propose it, and the cells it accepts. */
final class Rule {
  /** How sure it is that a heading means a role, the surest first. */
  enum Grade {
    SCHEDULED,
    PLAIN,
    KNOWN,
    /** Enough for a role that the table cannot do without. */
    LOOSE,
    ACTUAL,
    LAST_RESORT
  }

  final Role role;
  final Predicate<ColumnValues> cells;
  private final Grade grade;
  private final List<Set<Term>> needed = new ArrayList<>();
  private final Set<Term> allowed = EnumSet.of(Term.FILLER, Term.SCHEDULED, Term.ACTUAL);
  private List<String> wholeHeadings = List.of();
  private Predicate<Header> context = header -> true;

  Rule(Role role, Grade grade, Predicate<ColumnValues> cells) {
    this.role = role;
    this.grade = grade;
    this.cells = cells;
  }

  /** The heading must have one of these terms. */
  Rule has(Term... any) {
    needed.add(Set.of(any));
    return may(any);
  }

  /** The heading may also have these terms. Any other word rules it out. */
  Rule may(Term... terms) {
    allowed.addAll(List.of(terms));
    return this;
  }

  /** The heading must be one of these, but for spaces and punctuation. The first is the best. */
  Rule is(String headings) {
    wholeHeadings = List.of(headings.split(" ", -1));
    return this;
  }

  /** The rule holds only in such a header, as far as the earlier roles have filled it. */
  Rule when(Predicate<Header> condition) {
    context = condition;
    return this;
  }

  /** This rule and, if it is about the departure, the same for the arrival. */
  List<Rule> atBothEnds() {
    boolean namesAnEnd = false;
    for (Set<Term> any : needed) {
      namesAnEnd |= Term.ENDS.containsAll(any);
    }
    if (role.atArrival() == role || !namesAnEnd) {
      return List.of(this);
    }
    Rule twin = new Rule(role.atArrival(), grade, cells).when(context);
    for (Set<Term> any : needed) {
      twin.has(atArrival(any));
    }
    return List.of(this, twin.may(atArrival(allowed)));
  }

  private static Term[] atArrival(Set<Term> terms) {
    Term[] twins = terms.toArray(new Term[0]);
    for (int i = 0; i < twins.length; i++) {
      twins[i] = twins[i].atArrival();
    }
    return twins;
  }

  boolean isProposedBy(Heading heading, Header header) {
    boolean fits =
        wholeHeadings.isEmpty()
            ? heading.hasOneOfEach(needed) && heading.isMadeOf(allowed)
            : wholeHeadings.contains(heading.key());
    return fits && context.test(header);
  }

  /** A scheduled time is better than a plain one, and anything actual is worse. */
  Grade grade(Heading heading) {
    boolean time = role == Role.DEPARTURE || role == Role.ARRIVAL || role == Role.DURATION;
    if (grade == Grade.LAST_RESORT || !heading.has(Term.SCHEDULED, Term.ACTUAL)) {
      return grade;
    }
    if (!heading.has(Term.SCHEDULED)) {
      return Grade.ACTUAL;
    }
    return time && !heading.has(Term.UNKNOWN) ? Grade.SCHEDULED : grade;
  }

  /** Lower for the better of two whole headings. */
  int preference(Heading heading) {
    return wholeHeadings.indexOf(heading.key());
  }
}
