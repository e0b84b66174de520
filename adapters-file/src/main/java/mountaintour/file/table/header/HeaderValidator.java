package mountaintour.file.table.header;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.value.ValueKind;

/** Says what is wrong with a header. */
final class HeaderValidator {
  private static final int MAX_HEADINGS_SHOWN = 30;

  private HeaderValidator() {}

  /** Refuses a header that has all it needs, if reading by it would be a guess or a mistake. */
  static void validate(ColumnMapping mapping) throws InputException {
    boolean complete =
        mapping.missingRoles().isEmpty()
            && mapping
                .overrides()
                .findUnknownColumn(mapping.headerRow(), mapping.layout())
                .isEmpty();
    Optional<String> fault =
        complete
            ? CallTableDetector.find(mapping)
                .or(
                    () ->
                        mapping.roles().stream()
                            .flatMap(role -> findAmbiguity(mapping, role).stream())
                            .findFirst())
            : Optional.of(describeMissingColumns(mapping));
    if (fault.isPresent()) {
      throw new InputException(mapping.headerRow().line(), fault.get());
    }
  }

  static String describeNoHeader(Layout layout) {
    if (layout == Layout.TRANSFERS) {
      return "no header row; expected the columns camp, transfer";
    }
    if (layout.isGrid()) {
      return "--layout "
          + layout.label()
          + " needs the names of the stops and their times, such as 6:05, and the table has none";
    }
    return "no header row; expected the columns "
        + labels(layout.requiredRoles())
        + (layout == Layout.EMPTY_RUNS
            ? ""
            : "; --columns names them in any language, or by number");
  }

  static String describeMissingColumns(ColumnMapping mapping) {
    Row row = mapping.headerRow();
    String cells =
        Phrases.abbreviatedList(
            row.width(), MAX_HEADINGS_SHOWN, column -> Printable.quoted(row.cell(column)));
    Optional<String> unknown = mapping.overrides().findUnknownColumn(row, mapping.layout());
    if (unknown.isPresent()) {
      return unknown.get() + " names no column; the header has " + cells;
    }
    if (mapping.layout() == Layout.TRANSFERS) {
      return "expected the columns camp, transfer; the first row has " + cells;
    }
    return mapping.isHeadless()
        ? "there is no header; the first row has " + cells
        : "the header has no column for " + labels(mapping.missingRoles()) + "; it has " + cells;
  }

  private static Optional<String> findAmbiguity(ColumnMapping mapping, Role role) {
    int column = mapping.columnOf(role);
    boolean camps = role == Role.FROM || role == Role.TO || role == Role.STOP;
    if (camps && !mapping.values(column).mayHoldNames()) {
      String what = mapping.values(column).holdsMostly(ValueKind.DATE) ? "dates" : "times";
      return Optional.of(
          "the column %s holds %s, so it cannot be '%s'"
              .formatted(mapping.describe(column), what, role.label()));
    }
    if (role == Role.TO && column == mapping.columnOf(Role.FROM)) {
      return Optional.of(
          "from and to are the same column; if its cells name both camps, write --columns from-to="
              + (column + 1));
    }
    Heading heading = mapping.heading(role);
    Heading other = mapping.heading(role == Role.DEPARTURE ? Role.ARRIVAL : Role.DEPARTURE);
    if ((role == Role.DEPARTURE || role == Role.ARRIVAL)
        && heading.has(Term.UTC)
        && other.has(Term.LOCAL)) {
      return Optional.of(
          "one time is in UTC and the other is local; name two on one clock with --columns");
    }
    // Any one name will do for a tour.
    return mapping
        .findConflictingColumn(role)
        .filter(rival -> role != Role.NAME)
        .map(
            rival ->
                "both %s and %s could be the %s column; choose with --columns %3$s=%d or %3$s=%d"
                    .formatted(
                        mapping.describe(column),
                        mapping.describe(rival),
                        role.label(),
                        column + 1,
                        rival + 1));
  }

  private static String labels(List<List<Role>> needs) {
    return needs.stream()
        .map(
            any ->
                any.stream()
                    .filter(role -> role != Role.MINUTES && role != Role.FROM_TO)
                    .map(Role::label)
                    .collect(Collectors.joining(" or ")))
        .collect(Collectors.joining(", "));
  }
}
