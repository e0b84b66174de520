package mountaintour.file.table.header;

import static java.util.stream.Collectors.joining;
import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;
import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.MINUTES;
import static mountaintour.file.table.header.Role.TO;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.ValueKind;

/** Rejects a table whose header is incomplete or ambiguous, and builds the error messages. */
final class HeaderValidator {
  private static final int MAX_HEADINGS_SHOWN = 30;

  private HeaderValidator() {}

  /**
   * Checks that a table can be read with the given mapping, and returns the mapping.
   *
   * @throws InputException if a required column is missing, a column is ambiguous, or the table's
   *     layout seems to differ from the one that the mapping assumes
   */
  static ColumnMapping validate(ColumnMapping mapping) throws InputException {
    if (!mapping.isComplete()) {
      throw new InputException(mapping.headerLine(), describeMissingColumns(mapping));
    }
    if (CallTableDetector.looksLikeCalls(mapping)) {
      throw new InputException(
          mapping.headerLine(),
          "the rows seem to be calls at stops, not whole tours. See --layout, or add --columns stop=none if each row is a whole tour.");
    }
    for (Role role : mapping.roles()) {
      Optional<String> problem = findProblem(mapping, role);
      if (problem.isPresent()) {
        throw new InputException(mapping.headerLine(), problem.get());
      }
    }
    return mapping;
  }

  static String describeNoHeader(Layout layout) {
    String expected = "no header row was found. Expected the columns ";
    String required = expected + labels(layout.requiredRoles()) + ".";
    return switch (layout) {
      case TOURS, CALLS -> required + " Use --columns to name them in any language, or by number.";
      case STOPS_ACROSS, STOPS_DOWN ->
          "--layout %s needs the names of the stops and their times, such as 6:05, and the table has none"
              .formatted(layout.label());
      case EMPTY_RUNS -> required;
      case TRANSFERS -> expected + "camp, transfer.";
    };
  }

  static String describeMissingColumns(ColumnMapping mapping) {
    Row row = mapping.headerRow();
    String cells = abbreviatedList(row.width(), MAX_HEADINGS_SHOWN, i -> quoted(row.cell(i)));
    Optional<String> unknown = mapping.overrides().findUnknownColumn(row, mapping.layout());
    if (unknown.isPresent()) {
      return unknown.get() + " names no column. The header has " + cells + ".";
    }
    if (mapping.layout() == Layout.TRANSFERS) {
      return "expected the columns camp, transfer, but the first row has " + cells;
    }
    String missing = labels(mapping.missingRoles());
    return mapping.isHeadless()
        ? "there is no header. The first row has " + cells + "."
        : "the header has no column for " + missing + ". It has " + cells + ".";
  }

  private static Optional<String> findProblem(ColumnMapping mapping, Role role) {
    int number = mapping.columnOf(role) + 1;
    String name = mapping.describe(role);
    if (role.isCamp() && !mapping.values(role).mayHoldNames()) {
      String held = mapping.values(role).holdsMostly(ValueKind.DATE) ? "dates" : "times";
      return Optional.of(
          "the column %s holds %s, so it cannot be '%s'".formatted(name, held, role.label()));
    }
    if (role == TO && mapping.columnOf(TO) == mapping.columnOf(FROM)) {
      return Optional.of(
          "from and to are the same column. If its cells name both camps, write --columns from-to="
              + number);
    }
    Heading otherTime = mapping.heading(role == DEPARTURE ? ARRIVAL : DEPARTURE);
    if (role.isTime() && mapping.heading(role).has(Term.UTC) && otherTime.has(Term.LOCAL)) {
      return Optional.of(
          "one time is in UTC and the other is local. Use --columns to choose two columns that are on the same clock.");
    }
    String conflict =
        "both %s and %s could be the %s column. Choose with --columns %3$s=%s or %3$s=%s";
    Optional<Integer> rival = mapping.findConflictingColumn(role);
    return rival.map(
        other ->
            conflict.formatted(name, mapping.describe(other), role.label(), number, other + 1));
  }

  private static String labels(List<List<Role>> requirements) {
    StringJoiner text = new StringJoiner(", ");
    for (List<Role> alternatives : requirements) {
      Stream<Role> usual = alternatives.stream().filter(role -> role != MINUTES && role != FROM_TO);
      text.add(usual.map(Role::label).collect(joining(" or ")));
    }
    return text.toString();
  }
}
