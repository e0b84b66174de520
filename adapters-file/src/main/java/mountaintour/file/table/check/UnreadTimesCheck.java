package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/** Looks among the unread columns for what would change the tours' number, clocks or length. */
record UnreadTimesCheck(ColumnMapping mapping) {
  private static final int HALF_HOUR = 1800;

  List<Note> warnings(List<UnreadColumn> unread) throws InputException {
    List<Note> warnings = new ArrayList<>();
    for (UnreadColumn column : unread) {
      if (column.values().filledCount() > 0) {
        judge(column).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private Optional<Note> judge(UnreadColumn column) throws InputException {
    if (column.heading().has(Term.MORE_TOURS, Term.FREQUENCY)
        && !column.heading().has(Term.UNRELATED)
        && tellsOfMoreTours(column.values())) {
      return column.warning(
          "is not read, so each row is one tour; if it stands for more, write each of them out");
    }
    boolean measured = mapping.has(Role.DURATION) || mapping.has(Role.DEPARTURE_OFFSET);
    if (mapping.layout() != Layout.TOURS || measured || column.isAboutOtherThings()) {
      return Optional.empty();
    }
    if (mayBeArrivalDays(column)) {
      return column.warning(
          "holds other days than the departures', but is not read; if they are those of the arrivals, add "
              + column.option(Role.ARRIVAL_DAY)
              + ", and if not, arrival-day=none");
    }
    if (showsOtherClocks(column)) {
      return column.warning(
          "is not read, so all times are taken to be on one clock; if they are local, name their offsets with --columns departure-offset= and arrival-offset=");
    }
    if (!mapping.overrides().isSpecified(Role.DURATION) && contradictsTheRides(column)) {
      return column.warning(
          "looks like durations that differ from the rides, but is not read; if they are the rides, the times are local or the arrivals are on later days: add "
              + column.option(Role.DURATION)
              + ", and if not, duration=none");
    }
    return judgeDaysLater(column);
  }

  private static boolean tellsOfMoreTours(ColumnValues values) {
    return !values.holdsOnly(ValueKind.UNAMBIGUOUS_DAYS)
        && !values.holdsOnly(ValueKind.YES_OR_NO)
        && values.values().stream()
            .anyMatch(
                cell -> HeadwayPhrases.occurIn(cell) || cell.chars().anyMatch(Character::isDigit));
  }

  private boolean mayBeArrivalDays(UnreadColumn column) {
    return mapping.has(Role.DAYS)
        && !mapping.has(Role.ARRIVAL_DAY)
        && !mapping.overrides().isSpecified(Role.ARRIVAL_DAY)
        && column.values().holdsOnly(ValueKind.UNAMBIGUOUS_DAYS)
        && mapping.sample().stream()
            .anyMatch(
                row ->
                    !WeekdayText.parseOrEmpty(row.cell(column.position()))
                        .equals(WeekdayText.parseOrEmpty(row.cell(mapping.columnOf(Role.DAYS)))));
  }

  /** A table with time in the air is one of flights, whose times are mostly local. */
  private boolean showsOtherClocks(UnreadColumn column) {
    if (mapping.overrides().isSpecified(Role.DEPARTURE_OFFSET)) {
      return false;
    }
    return column.heading().has(Term.AIRBORNE)
        ? column.heading().has(Term.TIME)
        : column.values().holdsMostly(ValueKind.OFFSET)
            && column.values().values().size() > 1
            && !column.heading().has(Term.REMARK);
  }

  /** Whether the column holds durations, of which some differ from their rides as clocks do. */
  private boolean contradictsTheRides(UnreadColumn column) {
    int durations = 0;
    int others = 0;
    boolean differs = false;
    for (Row row : mapping.sample()) {
      OptionalLong ride = mapping.clockDifference(row);
      OptionalLong written = duration(row.cell(column.position()));
      if (ride.isPresent()
          && written.isPresent()
          && (written.getAsLong() - ride.getAsLong()) % HALF_HOUR == 0) {
        durations++;
        differs |= written.getAsLong() != ride.getAsLong();
      } else {
        others++;
      }
    }
    return differs && durations > others;
  }

  /**
   * Takes the units of other languages too, as in {@code 5 horas}. A cell such as {@code 1:30} may
   * be any time, so it counts only where the headings were not understood.
   */
  private OptionalLong duration(String cell) {
    boolean likeATime = cell.contains(":") && ValueKind.TIME.matches(cell);
    boolean counts =
        likeATime
            ? mapping.overrides().isSpecified(Role.DEPARTURE)
            : !ValueKind.NUMBER.matches(cell);
    String plain = cell.length() > 40 ? "" : cell.replaceAll("(?i)(?<=[hm])\\p{L}+\\.?", "");
    return counts && ValueKind.DURATION.matches(plain)
        ? OptionalLong.of(TimeText.duration(plain).toSeconds())
        : OptionalLong.empty();
  }

  /** A {@code +1} with no heading can only belong to the arrival. */
  private Optional<Note> judgeDaysLater(UnreadColumn column) throws InputException {
    boolean counts =
        column.heading().has(Term.REMARK)
            ? column.values().holdsAny(ValueKind.DAYS_LATER)
            : column.values().holdsMostly(ValueKind.DAYS_LATER);
    if (!counts
        || mapping.has(Role.DAYS_LATER)
        || mapping.overrides().isSpecified(Role.DAYS_LATER)) {
      return Optional.empty();
    }
    if (column.heading().key().isEmpty()) {
      throw column.refusal("days after the departure", Role.DAYS_LATER);
    }
    String remedy =
        column.values().holdsOnly(ValueKind.DAYS_LATER)
            ? "add " + column.option(Role.DAYS_LATER)
            : "write +1 after those arrivals";
    return column.warning(
        "is not read; if it counts the days until the arrival, "
            + remedy
            + ", and if not, add days-later=none");
  }
}
