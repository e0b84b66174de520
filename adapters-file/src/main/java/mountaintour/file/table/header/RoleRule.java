package mountaintour.file.table.header;

import static mountaintour.file.table.header.Role.DURATION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.file.table.value.ColumnValues;

/**
 * A rule for recognising one kind of column, such as the departure times. The rule lists the words
 * that the heading must have and the words that it may have, and includes a test for the cells. All
 * the rules are in {@link RoleRules}.
 */
final class RoleRule {
  /**
   * How reliably a heading identifies its column. The constants run from most to least reliable.
   */
  enum Confidence {
    /** A heading for a scheduled time, which is preferred to any other time. */
    SCHEDULED,
    /** One of the most obvious headings, such as {@code from} or {@code departure}. */
    PLAIN,
    /** A less obvious heading whose words are all understood, such as {@code origin code}. */
    KNOWN,
    /**
     * A heading that may mean something else, such as {@code Refit duration}. It is accepted if the
     * table needs the column.
     */
    LOOSE,
    /** A heading for an actual or estimated value, rather than a scheduled one. */
    ACTUAL,
    /** A vague heading, such as {@code time}, that is used only if no other column matches. */
    LAST_RESORT
  }

  final Predicate<ColumnValues> cellTest;
  private final Confidence confidence;
  private final List<Set<Term>> requiredTerms = new ArrayList<>();
  private final Set<Term> allowedTerms = EnumSet.of(Term.FILLER, Term.SCHEDULED, Term.ACTUAL);
  private List<String> exactHeadings = List.of();
  private Predicate<ColumnMapping> precondition = mapping -> true;

  private RoleRule(Confidence confidence, Predicate<ColumnValues> cellTest) {
    this.confidence = confidence;
    this.cellTest = cellTest;
  }

  static RoleRule plain(Predicate<ColumnValues> cellTest) {
    return new RoleRule(Confidence.PLAIN, cellTest);
  }

  static RoleRule known(Predicate<ColumnValues> cellTest) {
    return new RoleRule(Confidence.KNOWN, cellTest);
  }

  static RoleRule loose(Predicate<ColumnValues> cellTest) {
    return new RoleRule(Confidence.LOOSE, cellTest);
  }

  static RoleRule lastResort(Predicate<ColumnValues> cellTest) {
    return new RoleRule(Confidence.LAST_RESORT, cellTest);
  }

  /** Requires the heading to have a word with one of the given meanings, and returns this rule. */
  RoleRule has(Term... any) {
    requiredTerms.add(Set.of(any));
    return may(any);
  }

  /**
   * Allows the heading to have words with the given meanings, and returns this rule. The rule
   * rejects any heading with a word that is neither required nor allowed.
   */
  RoleRule may(Term... terms) {
    allowedTerms.addAll(List.of(terms));
    return this;
  }

  /**
   * Requires the whole heading to be one of the given words, ignoring case, spaces and punctuation.
   *
   * @param headings the accepted headings, separated by spaces, with the most preferred first
   */
  RoleRule is(String headings) {
    exactHeadings = List.of(headings.split(" ", -1));
    return this;
  }

  /**
   * Limits this rule to tables that meet {@code condition}, and returns this rule. The condition is
   * tested while the columns are still being identified, so it sees only the columns identified so
   * far.
   */
  RoleRule when(Predicate<ColumnMapping> condition) {
    precondition = condition;
    return this;
  }

  /**
   * Returns whether this rule requires the heading to have a word for the start or end of a tour,
   * such as "origin" or "arrival".
   */
  boolean requiresTourEnd() {
    for (Set<Term> any : requiredTerms) {
      if (Term.TOUR_ENDS.containsAll(any)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the arrival counterpart of this rule about departures. For example, where this rule
   * expects "from" in a heading, the new rule expects "to".
   */
  RoleRule atArrival() {
    RoleRule mirror = new RoleRule(confidence, cellTest).when(precondition);
    for (Set<Term> any : requiredTerms) {
      mirror.has(atArrival(any));
    }
    return mirror.may(atArrival(allowedTerms));
  }

  private static Term[] atArrival(Set<Term> terms) {
    Term[] mirrored = terms.toArray(new Term[0]);
    for (int i = 0; i < mirrored.length; i++) {
      mirrored[i] = mirrored[i].atArrival();
    }
    return mirrored;
  }

  boolean matchesHeading(Heading heading, ColumnMapping mapping) {
    for (Set<Term> any : requiredTerms) {
      if (!heading.hasAny(any)) {
        return false;
      }
    }
    return (exactHeadings.isEmpty() ? heading.isMadeOf(allowedTerms) : preference(heading) >= 0)
        && precondition.test(mapping);
  }

  /**
   * Returns how sure we can be that a column with this {@code heading} holds {@code role}. The
   * heading must match this rule. Planned times are preferred: for example, {@code Scheduled
   * departure} ranks above {@code Departure}, which ranks above {@code Actual departure}.
   */
  Confidence confidence(Role role, Heading heading) {
    if (confidence == Confidence.LAST_RESORT || !heading.has(Term.SCHEDULED, Term.ACTUAL)) {
      return confidence;
    }
    if (!heading.has(Term.SCHEDULED)) {
      return Confidence.ACTUAL;
    }
    boolean isAboutTime = role.isTime() || role == DURATION;
    return isAboutTime && !heading.has(Term.UNKNOWN) ? Confidence.SCHEDULED : confidence;
  }

  /**
   * Returns the position of {@code heading} in this rule's list of accepted headings, where 0 is
   * the most preferred. Returns -1 if the heading is not in the list.
   */
  int preference(Heading heading) {
    return exactHeadings.indexOf(heading.key());
  }
}
