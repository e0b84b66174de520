package mountaintour.file.table.header;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.file.table.value.ColumnValues;

/** One row of {@link RoleRules}: a role, the headings that propose it, and the cells it accepts. */
final class RoleRule {
  /** How sure it is that a heading means a role, the surest first. */
  enum Confidence {
    SCHEDULED,
    PLAIN,
    KNOWN,
    /** Enough for a role that the table cannot do without. */
    LOOSE,
    ACTUAL,
    LAST_RESORT
  }

  final Role role;
  final Predicate<ColumnValues> cellTest;
  private final Confidence confidence;
  private final List<Set<Term>> requiredTerms = new ArrayList<>();
  private final Set<Term> allowedTerms = EnumSet.of(Term.FILLER, Term.SCHEDULED, Term.ACTUAL);
  private List<String> wholeHeadings = List.of();
  private Predicate<ColumnMapping> precondition = mapping -> true;

  RoleRule(Role role, Confidence confidence, Predicate<ColumnValues> cellTest) {
    this.role = role;
    this.confidence = confidence;
    this.cellTest = cellTest;
  }

  /** The heading must have one of these terms. */
  RoleRule has(Term... any) {
    requiredTerms.add(Set.of(any));
    return may(any);
  }

  /** The heading may also have these terms. Any other word rules it out. */
  RoleRule may(Term... terms) {
    allowedTerms.addAll(List.of(terms));
    return this;
  }

  /** The heading must be one of these, but for spaces and punctuation. The first is the best. */
  RoleRule is(String headings) {
    wholeHeadings = List.of(headings.split(" ", -1));
    return this;
  }

  /** The rule holds only in such a header, as far as the earlier roles have filled it. */
  RoleRule when(Predicate<ColumnMapping> condition) {
    precondition = condition;
    return this;
  }

  /** This rule and, if it is about the departure, the same for the arrival. */
  List<RoleRule> atBothEnds() {
    boolean namesAnEnd = false;
    for (Set<Term> any : requiredTerms) {
      namesAnEnd |= Term.TOUR_ENDS.containsAll(any);
    }
    if (role.atArrival() == role || !namesAnEnd) {
      return List.of(this);
    }
    RoleRule mirror = new RoleRule(role.atArrival(), confidence, cellTest).when(precondition);
    for (Set<Term> any : requiredTerms) {
      mirror.has(atArrival(any));
    }
    return List.of(this, mirror.may(atArrival(allowedTerms)));
  }

  private static Term[] atArrival(Set<Term> terms) {
    Term[] mirrored = terms.toArray(new Term[0]);
    for (int i = 0; i < mirrored.length; i++) {
      mirrored[i] = mirrored[i].atArrival();
    }
    return mirrored;
  }

  boolean matchesHeading(Heading heading, ColumnMapping mapping) {
    boolean fits =
        wholeHeadings.isEmpty()
            ? heading.hasOneOfEach(requiredTerms) && heading.isMadeOf(allowedTerms)
            : wholeHeadings.contains(heading.key());
    return fits && precondition.test(mapping);
  }

  /** A scheduled time is better than a plain one, and anything actual is worse. */
  Confidence confidence(Heading heading) {
    boolean time = role == Role.DEPARTURE || role == Role.ARRIVAL || role == Role.DURATION;
    if (confidence == Confidence.LAST_RESORT || !heading.has(Term.SCHEDULED, Term.ACTUAL)) {
      return confidence;
    }
    if (!heading.has(Term.SCHEDULED)) {
      return Confidence.ACTUAL;
    }
    return time && !heading.has(Term.UNKNOWN) ? Confidence.SCHEDULED : confidence;
  }

  /** Lower for the better of two whole headings. */
  int preference(Heading heading) {
    return wholeHeadings.indexOf(heading.key());
  }
}
