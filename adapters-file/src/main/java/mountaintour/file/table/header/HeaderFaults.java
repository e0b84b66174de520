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
final class HeaderFaults {
  private static final int HEADINGS_SHOWN = 30;

  private HeaderFaults() {}

  /** Refuses a header that has all it needs, if reading by it would be a guess or a mistake. */
  static void check(Header header) throws InputException {
    boolean complete =
        header.missing().isEmpty()
            && header.named().missingFrom(header.row(), header.shape()).isEmpty();
    Optional<String> fault =
        complete
            ? CallsAsTours.find(header)
                .or(
                    () ->
                        header.roles().stream()
                            .flatMap(role -> doubt(header, role).stream())
                            .findFirst())
            : Optional.of(onMissing(header));
    if (fault.isPresent()) {
      throw new InputException(header.row().line(), fault.get());
    }
  }

  static String onNoHeader(TableShape shape) {
    if (shape == TableShape.TRANSFERS) {
      return "no header row; expected the columns camp, transfer";
    }
    if (shape.isGrid()) {
      return "--layout "
          + shape.label()
          + " needs the names of the stops and their times, such as 6:05, and the table has none";
    }
    return "no header row; expected the columns "
        + labels(shape.needs())
        + (shape == TableShape.EMPTY_RUNS
            ? ""
            : "; --columns names them in any language, or by number");
  }

  static String onMissing(Header header) {
    Row row = header.row();
    String cells =
        Phrases.abbreviatedList(
            row.width(), HEADINGS_SHOWN, position -> Printable.quoted(row.cell(position)));
    Optional<String> unknown = header.named().missingFrom(row, header.shape());
    if (unknown.isPresent()) {
      return unknown.get() + " names no column; the header has " + cells;
    }
    if (header.shape() == TableShape.TRANSFERS) {
      return "expected the columns camp, transfer; the first row has " + cells;
    }
    return header.isHeadless()
        ? "there is no header; the first row has " + cells
        : "the header has no column for " + labels(header.missing()) + "; it has " + cells;
  }

  private static Optional<String> doubt(Header header, Role role) {
    int position = header.position(role);
    boolean camps = role == Role.FROM || role == Role.TO || role == Role.STOP;
    if (camps && !header.values(position).mayHoldNames()) {
      String what = header.values(position).holdsMostly(ValueKind.DATE) ? "dates" : "times";
      return Optional.of(
          "the column %s holds %s, so it cannot be '%s'"
              .formatted(header.describe(position), what, role.label()));
    }
    if (role == Role.TO && position == header.position(Role.FROM)) {
      return Optional.of(
          "from and to are the same column; if its cells name both camps, write --columns from-to="
              + (position + 1));
    }
    Heading heading = header.heading(role);
    Heading other = header.heading(role == Role.DEPARTURE ? Role.ARRIVAL : Role.DEPARTURE);
    if ((role == Role.DEPARTURE || role == Role.ARRIVAL)
        && heading.has(Term.UTC)
        && other.has(Term.LOCAL)) {
      return Optional.of(
          "one time is in UTC and the other is local; name two on one clock with --columns");
    }
    // Any one name will do for a tour.
    return header
        .equalRival(role)
        .filter(rival -> role != Role.NAME)
        .map(
            rival ->
                "both %s and %s could be the %s column; choose with --columns %3$s=%d or %3$s=%d"
                    .formatted(
                        header.describe(position),
                        header.describe(rival),
                        role.label(),
                        position + 1,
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
