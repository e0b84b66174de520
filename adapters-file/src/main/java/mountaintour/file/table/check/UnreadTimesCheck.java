package mountaintour.file.table.check;

import static mountaintour.file.table.header.Role.ARRIVAL_DAY;
import static mountaintour.file.table.header.Role.DAYS;
import static mountaintour.file.table.header.Role.DAYS_LATER;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DEPARTURE_OFFSET;
import static mountaintour.file.table.header.Role.DURATION;

import java.time.DayOfWeek;
import java.util.OptionalLong;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.HeadwayPhrases;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.table.value.WeekdayText;
import mountaintour.file.text.TimeText;

/**
 * Warns if ignoring a column could make the number of tours, their time zones or their durations
 * wrong. Examples are an unread column of headways, of UTC offsets, or of arrival days.
 */
record UnreadTimesCheck(ColumnMapping mapping, UnreadColumn column) {
  private static final int HALF_HOUR = 1800;
  private static final int MAX_DURATION_LENGTH = 40;

  void report() throws InputException {
    boolean durationsKnown = mapping.has(DURATION) || mapping.has(DEPARTURE_OFFSET);
    if (impliesMoreTours()) {
      column.warn(
          "is not read, so each row is one tour. If a row stands for more tours, write out each of them.");
    } else if (mapping.layout().hasColumnsForTourEnds()
        && !durationsKnown
        && !column.isUnrelated()) {
      checkEffectOnDurations();
    }
  }

  private void checkEffectOnDurations() throws InputException {
    if (mayHoldArrivalDays()) {
      column.warn(
          "holds days that differ from the days of departure, but is not read. If these are the days of arrival, add %s to read them. Otherwise, add --columns arrival-day=none",
          column.option(ARRIVAL_DAY));
    } else if (!mapping.isSpecified(DEPARTURE_OFFSET) && impliesLocalTimes()) {
      column.warn(
          "is not read, so all times are taken to be on one clock. If they are local, name their offsets with --columns departure-offset= and arrival-offset=");
    } else if (!mapping.isSpecified(DURATION) && holdsOtherDurations()) {
      column.warn(
          "looks like durations that differ from the rides, but is not read. If these are the tours' durations, then the times are local or the arrivals are on later days, so add %s to read them. Otherwise, add --columns duration=none",
          column.option(DURATION));
    } else if (mapping.isUndecided(DAYS_LATER)) {
      checkDaysLater();
    }
  }

  private boolean impliesMoreTours() {
    return column.heading.has(Term.MORE_TOURS, Term.FREQUENCY)
        && !column.heading.has(Term.UNRELATED)
        && !column.values.holdsOnly(ValueKind.UNAMBIGUOUS_DAYS)
        && !column.values.holdsOnly(ValueKind.YES_OR_NO)
        && column.values.values().stream()
            .anyMatch(
                cell -> HeadwayPhrases.occurIn(cell) || cell.chars().anyMatch(Character::isDigit));
  }

  private boolean mayHoldArrivalDays() {
    return mapping.has(DAYS)
        && mapping.isUndecided(ARRIVAL_DAY)
        && column.values.holdsOnly(ValueKind.UNAMBIGUOUS_DAYS)
        && !mapping.sample().stream().allMatch(this::repeatsDepartureDays);
  }

  private boolean repeatsDepartureDays(Row row) {
    Set<DayOfWeek> departureDays = WeekdayText.parseOrEmpty(mapping.cell(row, DAYS));
    return WeekdayText.parseOrEmpty(row.cell(column.index)).equals(departureDays);
  }

  /**
   * Returns whether the column suggests that the table uses local times in several time zones. One
   * sign is a column of differing UTC offsets. Another is a heading such as {@code air_time},
   * because flight timetables usually give local times.
   */
  private boolean impliesLocalTimes() {
    return column.heading.has(Term.AIRBORNE)
        ? column.heading.has(Term.TIME)
        : column.values.holdsMostly(ValueKind.OFFSET)
            && column.values.values().size() > 1
            && !column.heading.has(Term.REMARK);
  }

  /**
   * Returns whether the column holds durations which reveal that the table's times are in different
   * time zones. For example, the column may say 2 hours for a tour that leaves at 08:00 and arrives
   * at 11:00.
   */
  private boolean holdsOtherDurations() {
    int matchCount = 0;
    boolean differs = false;
    for (Row row : mapping.sample()) {
      OptionalLong ride = mapping.clockDifference(row);
      OptionalLong stated = parseDuration(row.cell(column.index));
      long difference = stated.orElse(0) - ride.orElse(0);
      if (ride.isPresent() && stated.isPresent() && difference % HALF_HOUR == 0) {
        matchCount++;
        differs |= difference != 0;
      }
    }
    // Most rows must be off by a multiple of 30 minutes, as time zones are. That includes zero, but
    // at least one row must really differ.
    return differs && 2 * matchCount > mapping.sample().size();
  }

  /**
   * Parses a cell as a duration in seconds, or returns empty if it does not look like one. Units in
   * other languages are accepted, as in {@code 5 horas}.
   */
  private OptionalLong parseDuration(String cell) {
    // A cell such as 1:30 could also be a time of day. It counts as a duration only if the user had
    // to name the departure column, since a foreign heading for durations may have been missed too.
    boolean likeATime = cell.contains(":") && ValueKind.TIME.matches(cell);
    boolean counts = likeATime ? mapping.isSpecified(DEPARTURE) : !ValueKind.NUMBER.matches(cell);
    String shortened =
        cell.length() > MAX_DURATION_LENGTH ? "" : cell.replaceAll("(?i)(?<=[hm])\\p{L}+\\.?", "");
    return counts && ValueKind.DURATION.matches(shortened)
        ? OptionalLong.of(TimeText.duration(shortened).toSeconds())
        : OptionalLong.empty();
  }

  /**
   * Warns if the column holds values such as {@code +1}, which may mean that a tour arrives a day
   * later.
   *
   * @throws InputException if such a column has no heading, since its values can then have no other
   *     meaning
   */
  private void checkDaysLater() throws InputException {
    ValueKind kind = ValueKind.DAYS_LATER;
    boolean remarks = column.heading.has(Term.REMARK);
    if (!(remarks ? column.values.holdsAny(kind) : column.values.holdsMostly(kind))) {
      return;
    }
    if (column.heading.key().isEmpty()) {
      throw column.failure("days after the departure", DAYS_LATER);
    }
    column.warn(
        "is not read. If it counts the days until the arrival, %s. Otherwise, add --columns days-later=none",
        column.values.holdsOnly(kind)
            ? "add " + column.option(DAYS_LATER) + " to read it"
            : "write +1 after those arrivals");
  }
}
