package mountaintour.file.table.header;

import mountaintour.application.wording.Phrases;

/** What a column can mean. A column that fits several roles takes the first that is free. */
public enum Role {
  FROM,
  TO,
  /** Both camps in one cell. Only {@code --columns} gives it. */
  FROM_TO,
  /** Where a call is, in a table of calls or stops. */
  STOP,
  DEPARTURE,
  ARRIVAL,
  DURATION,
  /** A duration in hours. Only {@code --columns} gives it, and it is then the duration. */
  HOURS,
  /** A duration in minutes, or the minutes beside a duration in hours. */
  MINUTES,
  /** The minutes beside a departure's hour. */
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
  /** How many days after its departure the tour arrives; among calls, the day of the journey. */
  DAYS_LATER,
  /** The arrival's day of the week. */
  ARRIVAL_DAY,
  DAYS,
  /** The place of a call in its tour. */
  SEQUENCE,
  NAME,
  /** Which fleet serves the tour. Only {@code --per} gives it. */
  PART;

  /** What {@code --columns} and messages call it. */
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

  /** The same role at the tour's end; itself if it has no such twin. */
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
