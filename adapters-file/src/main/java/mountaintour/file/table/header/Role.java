package mountaintour.file.table.header;

import mountaintour.application.wording.Phrases;

/**
 * What a column of a table means, such as the origin or the departure time. The order of the
 * constants matters: if a column could have several roles, it gets the first one that no other
 * column has taken.
 */
public enum Role {
  FROM,
  TO,
  /**
   * A column that has both camps in each cell, as in {@code Alder - Birch}. It is never detected
   * automatically, so the user must name it with {@code --columns}.
   */
  FROM_TO,
  /** The name of the stop, in a table where each row is about one stop. */
  STOP,
  DEPARTURE,
  ARRIVAL,
  DURATION,
  /**
   * A duration in hours. The user can write {@code --columns hours=3}, and that column is then read
   * as the {@link #DURATION}, with hours as its unit.
   */
  HOURS,
  /**
   * A duration in minutes. If another column gives the duration's hours, this column gives the
   * remaining minutes.
   */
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
   * The number of days from a tour's departure to its arrival. If the table has a row for each stop
   * of a tour, this is instead the day of the journey on which the stop is reached, such as {@code
   * Day 2}.
   */
  DAYS_LATER,
  /** The day of the week on which the tour arrives. */
  ARRIVAL_DAY,
  DAYS,
  /** The position of a stop within its tour, like {@code stop_sequence} in GTFS. */
  SEQUENCE,
  NAME,
  /**
   * The part (vehicle pool) that serves the tour. This column is never detected automatically, so
   * the user must name it with {@code --per}.
   */
  PART;

  /**
   * Returns the name of this kind of column in the {@code --columns} option and in messages, such
   * as {@code arrival-day}.
   */
  public String label() {
    return Phrases.label(this);
  }

  /** Returns whether this kind of column holds departure or arrival times. */
  public boolean isTime() {
    return this == DEPARTURE || this == ARRIVAL;
  }

  /** Returns whether this kind of column holds the names of camps. */
  boolean isCamp() {
    return this == FROM || this == TO || this == STOP;
  }

  /**
   * Returns the arrival counterpart of this departure column, such as {@code TO} for {@code FROM}.
   * Returns this constant itself if it has no counterpart.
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
