package mountaintour.file.table;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns that mean something, and the whole headings that name them, the plainest first. */
enum Column {
  FROM(
      "from origin source fromcamp fromstop fromstation fromairport fromport fromcity originstop"
          + " originstation originairport departurestop departurestation departureairport"),
  TO(
      "to destination dest target tocamp tostop tostation toairport toport tocity destinationstop"
          + " destinationstation destinationairport arrivalstop arrivalstation arrivalairport"),
  DEPARTURE(
      "departure departs depart dep departuretime departtime deptime departsat leaves leave starttime std"),
  ARRIVAL("arrival arrives arrive arr arrivaltime arrivetime arrtime arrivesat endtime sta"),
  DURATION("duration traveltime journeytime flighttime ridetime runtime"),
  NAME("name tourname tour trip tripid flight flightno flightnumber train service route"),
  DAYS(
      "days day weekdays weekday daysofweek dayofweek operatingdays runs"
          + " daysoftheweek dayoftheweek daysofoperation servicedays runningdays runson operates dow"),
  /** A duration in minutes, or the minutes beside a duration in hours. */
  MINUTES,
  /** The minutes beside a departure's hour. */
  DEPARTURE_MINUTE,
  ARRIVAL_MINUTE,
  /** The AM or PM beside a departure's time. */
  DEPARTURE_AM_PM,
  ARRIVAL_AM_PM,
  DATE,
  YEAR,
  MONTH,
  DAY_OF_MONTH,
  ARRIVAL_DATE,
  /** The arrival's day of the week. */
  ARRIVAL_DAY,
  /** How many days after its departure the tour arrives. */
  DAYS_LATER,
  DEPARTURE_OFFSET,
  ARRIVAL_OFFSET,
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY;

  private final String headings;

  Column() {
    this("");
  }

  Column(String headings) {
    this.headings = " " + headings + " ";
  }

  /** The column that a heading names as a whole; {@code key} has only its letters and digits. */
  static Optional<Column> named(String key) {
    return Arrays.stream(values())
        .filter(column -> !key.isEmpty() && column.plainness(key) >= 0)
        .findFirst();
  }

  /** The column with a mark in each row whose tour runs on that day. */
  static Column of(DayOfWeek day) {
    return valueOf(day.name());
  }

  boolean isWeekday() {
    return compareTo(MONDAY) >= 0;
  }

  /** Lower for a plainer heading of this column, and negative for one that is not listed. */
  int plainness(String key) {
    return headings.indexOf(" " + key + " ");
  }

  /** What {@code --columns} and messages call it. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
