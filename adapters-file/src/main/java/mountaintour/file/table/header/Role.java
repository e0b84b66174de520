package mountaintour.file.table.header;

import mountaintour.application.wording.Phrases;

/**
 * The meaning that a column of a table can have. Roles are assigned in the order of declaration, so
 * a column that matches several roles gets the earliest that no other column has.
 */
public enum Role {
  FROM,
  TO,
  /** Both camps in one cell, as in {@code Alder - Birch}. Only {@code --columns} assigns it. */
  FROM_TO,
  /** The name of the stop, in a table that has a row for each stop or for each call at a stop. */
  STOP,
  DEPARTURE,
  ARRIVAL,
  DURATION,
  /**
   * A duration in hours. The user can write {@code --columns hours=3}, and that column is then read
   * as the {@link #DURATION}, with hours as its unit.
   */
  HOURS,
  /** A duration in minutes, or the minutes of a duration whose hours are in another column. */
  MINUTES,
  /** The minutes of the departure time, when the departure column holds only the hour. */
  DEPARTURE_MINUTE,
  ARRIVAL_MINUTE,
  DEPARTURE_AM_PM,
  ARRIVAL_AM_PM,
  DEPARTURE_OFFSET,
  ARRIVAL_OFFSET,
  DATE,
  ARRIVAL_DATE,
  MONTH,
  YEAR,
  DAY_OF_MONTH,
  /**
   * The number of days from a tour's departure to its arrival. In a table with a row for each stop
   * of a tour, the day of the journey on which the stop is reached, as in {@code Day 2}.
   */
  DAYS_LATER,
  /** The day of the week on which the tour arrives. */
  ARRIVAL_DAY,
  DAYS,
  /** The number that orders the stops of one tour, like {@code stop_sequence} in GTFS. */
  SEQUENCE,
  NAME,
  /** The part (vehicle pool) that serves the tour. Only the {@code --per} option assigns it. */
  PART;

  /** Returns this role's name in {@code --columns} and in messages, such as {@code arrival-day}. */
  public String label() {
    return Phrases.label(this);
  }

  /** Returns whether a column with this role holds clock times. */
  public boolean isTime() {
    return this == DEPARTURE || this == ARRIVAL;
  }

  /** Returns whether a column with this role holds the names of camps. */
  boolean isCamp() {
    return this == FROM || this == TO || this == STOP;
  }

  /**
   * Returns the corresponding role for the tour's arrival, such as {@code TO} for {@code FROM}, or
   * this role if there is none.
   */
  Role atArrival() {
    return switch (this) {
      case FROM -> TO;
      case DEPARTURE -> ARRIVAL;
      case DEPARTURE_MINUTE -> ARRIVAL_MINUTE;
      case DEPARTURE_AM_PM -> ARRIVAL_AM_PM;
      case DEPARTURE_OFFSET -> ARRIVAL_OFFSET;
      case DATE -> ARRIVAL_DATE;
      default -> this;
    };
  }
}
