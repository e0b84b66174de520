package mountaintour.file.csv;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns that mean something, and the names they go by, the plainest first. */
enum Column {
  FROM(
      "from origin source fromcamp fromstop fromstation fromairport fromport fromcity originstop"
          + " originstation originairport departurestop departurestation departureairport"),
  TO(
      "to destination dest target tocamp tostop tostation toairport toport tocity destinationstop"
          + " destinationstation destinationairport arrivalstop arrivalstation arrivalairport"),
  DEPARTURE(
      "departure departs depart dep departuretime departtime deptime departsat leaves leave"
          + " starttime std"),
  ARRIVAL("arrival arrives arrive arr arrivaltime arrivetime arrtime arrivesat endtime sta"),
  DURATION("duration traveltime journeytime flighttime ridetime runtime"),
  NAME("name tourname tour trip tripid flight flightno flightnumber train service route"),
  DAYS(
      "days day weekdays weekday daysofweek dayofweek operatingdays runs"
          + " daysoftheweek dayoftheweek daysofoperation servicedays runningdays runson operates dow");

  private static final Pattern UNIT =
      Pattern.compile("(?:in)?(?:(h|hrs?|hours)|(m|mins?|minutes|m+ss)|(s|secs?|seconds))");

  private final String names;

  Column(String names) {
    this.names = names;
  }

  static Optional<Column> named(String heading) {
    String key = key(heading);
    return Arrays.stream(values())
        .filter(column -> column.names().contains(key))
        .findFirst()
        .or(() -> unit(heading).map(unit -> DURATION));
  }

  /** As {@link #named}, also with a remark in brackets, such as {@code Departure (UTC)}. */
  static Optional<Column> looselyNamed(String heading) {
    return named(heading).or(() -> named(heading.replaceFirst("[(\\[].*", "")));
  }

  /** The unit in a duration's heading, such as {@code duration_min} or just {@code Hours}. */
  static Optional<Duration> unit(String heading) {
    String key = key(heading);
    String name = DURATION.names().stream().filter(key::startsWith).findFirst().orElse("");
    Matcher unit = UNIT.matcher(key.substring(name.length()));
    // Alone, a single letter could be anything, and "durations" is not in seconds.
    boolean vague = key.length() == 1 || (key.equals(name + "s") && key.equalsIgnoreCase(heading));
    if (!unit.matches() || vague) {
      return Optional.empty();
    }
    return Optional.of(
        Duration.ofSeconds(unit.group(1) != null ? 3600 : unit.group(2) != null ? 60 : 1));
  }

  /** Lower for a plainer name of this column. */
  int rank(String heading) {
    return names().indexOf(key(heading));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private List<String> names() {
    return List.of(names.split(" ", -1));
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
