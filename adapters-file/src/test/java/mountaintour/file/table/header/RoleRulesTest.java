package mountaintour.file.table.header;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoleRulesTest {
  /**
   * A line for each rule, in their order: headings, cells, the first column's role, and the table's
   * layout unless it has a row for each tour. Further columns, after semicolons, are only its
   * context.
   */
  private static final String EXAMPLES =
      """
      Origin                       | Alder       | from
      Departure airport            | Alder       | from
      origin_airport_code          | OSL         | from
      start location               | Alder       | from
      Trip start                   | Alder       | from
      Origin name                  | Alder       | from
      Departure city               | Alder       | from
      Upstream boarding pier       | Alder       | from
      Departure                    | Alder       | from
      Station                      | Alder       | stop             | CALLS
      stop_id                      | A1          | stop             | CALLS
      Town                         | Alder       | stop             | CALLS
      Departure                    | 6:05        | departure
      Start time                   | 6:05        | departure
      Departure UTC                | 6:05        | departure
      Origin local time            | 0605        | departure
      From                         | 6:05        | departure
      dep_hour                     | 6           | departure
      departure (minutes)          | 420         | departure
      Morning start time           | 0605        | departure
      Train start;From             | 0605;Alder  | departure
      Time                         | 6:05        | departure
      Duration (hours)             | 2           | duration
      Duration                     | 1:30        | duration
      Journey time                 | 1:30        | duration
      Flight hours;dep             | 2;6:05      | duration
      hrs;dep                      | 2;6:05      | duration
      mins                         | 90          | duration
      Trip duration                | 1:30        | duration
      Block time                   | 1:30        | duration
      scheduled_time               | 90.5        | duration
      Time (min)                   | 90.5        | duration
      Leg duration (h)             | 2           | duration
      Approximate duration         | 1:30        | duration
      Usual crossing time          | 1:30        | duration
      Time                         | 20m         | duration         | EMPTY_RUNS
      Transfer                     | 5m          | duration         | TRANSFERS
      duration_m;duration_h        | 30;1        | minutes
      x_duration_m;x_duration_h    | 30;1        | minutes
      dep_minute;dep_hour          | 5;6         | departure-minute
      arr_minute;arr_hour          | 5;6         | arrival-minute
      Origin time zone             | Europe/Oslo | departure-offset
      Origin UTC offset            | +2          | departure-offset
      Origin GMT;dep               | GMT+1;6:05  | departure-offset
      Origin offset;Dest offset    | 2;1         | departure-offset
      tz                           | CET         | departure-offset
      Departure date               | 2031-03-03  | date
      Date                         | 2031-03-03  | date
      Departure                    | 2031-03-03  | date
      Start date                   | 2031-03-03  | date
      Flight date                  | 2031-03-03  | date
      Travel date                  | soon        | date
      Arrival date                 | later       | arrival-date
      Month;Day of month           | 3;24        | month
      Year;Day of month            | 2031;24     | year
      Day of month                 | 24          | day-of-month
      Day;Month                    | 24;3        | day-of-month
      Day offset                   | 1           | days-later
      Overnight                    | yes         | days-later
      Arrival day                  | +1          | days-later
      Day of journey               | 2           | days-later       | CALLS
      Arrival day                  | Tue         | arrival-day
      Days of operation            | Mon-Fri     | days
      Runs                         | 135         | days
      Traffic days                 | Sat         | days
      Frequency                    | 1.3.5..     | days
      stop_sequence                | 1           | sequence         | CALLS
      Call no                      | 1           | sequence         | CALLS
      trip_id                      | Z1          | name             | CALLS
      Train name                   | Z1          | name             | CALLS
      Flight No                    | Z1          | name
      Line number                  | Z1          | name
      No                           | Z1          | name             | CALLS
      """;

  /** A rule about the start of a tour holds for its end too, and some headings fit no rule. */
  private static final String OTHERS =
      """
      dest_airport_code | OSL        | to
      CRSArrTime        | 0605       | arrival
      valid days        | Sat        | days
      Frequency         | 15 min     |
      Valid from        | 2031-03-03 |
      Crew days         | Mon-Fri    |
      Variance          | +01:00     |
      Elevation change  | +300       |
      Departure delay   | 0:05       |
      Shift             | AM         |
      """;

  private record Example(String line, ColumnMapping mapping, String role) {
    static Example of(String line) {
      String[] fields = (line + "|TOURS").split(" *\\| *", -1);
      return new Example(
          line,
          Headers.of(fields[0] + ";x~" + fields[1] + ";x", Layout.valueOf(fields[3])),
          fields[2]);
    }

    /** The first rule that gives the first column its role. */
    Optional<RoleRule> decidingRule() {
      return Stream.of(Role.values())
          .filter(known -> known.label().equals(role))
          .flatMap(known -> RoleRules.forRole(known).stream())
          .filter(
              rule ->
                  rule.matchesHeading(mapping.heading(0), mapping)
                      && rule.cellTest.test(mapping.values(0)))
          .findFirst();
    }

    @Override
    public String toString() {
      return line.replaceAll(" +", " ");
    }
  }

  static Stream<Example> examples() {
    return (EXAMPLES + OTHERS).lines().map(Example::of);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aHeadingProposesARoleAndTheCellsDecide(Example example) {
    assertThat(
            example.mapping().roles().stream()
                .filter(role -> example.mapping().columnOf(role) == 0)
                .map(Role::label)
                .findFirst()
                .orElse(""))
        .isEqualTo(example.role());
  }

  @Test
  void everyRuleDecidesItsOwnLine() {
    List<RoleRule> written = new ArrayList<>();
    for (Role role : Role.values()) {
      // The first rules of an arrival's role are derived from those of the departure's.
      long derivedCount =
          Stream.of(Role.values())
              .filter(other -> other != role && other.atArrival() == role)
              .flatMap(other -> RoleRules.forRole(other).stream())
              .filter(RoleRule::requiresTourEnd)
              .count();
      RoleRules.forRole(role).stream().skip(derivedCount).forEach(written::add);
    }
    List<Example> examples = EXAMPLES.lines().map(Example::of).toList();

    assertThat(examples).hasSameSizeAs(written);
    assertThat(
            IntStream.range(0, written.size())
                .filter(
                    line ->
                        !examples.get(line).decidingRule().equals(Optional.of(written.get(line))))
                .mapToObj(examples::get))
        .as("lines that another rule decides")
        .isEmpty();
  }

  @Test
  void everyRoleHasARuleUnlessOnlyAnOptionOrANeighbourGivesIt() {
    Set<Role> without = EnumSet.allOf(Role.class);
    without.removeIf(role -> !RoleRules.forRole(role).isEmpty());

    assertThat(without)
        .containsExactly(
            Role.FROM_TO, Role.HOURS, Role.DEPARTURE_AM_PM, Role.ARRIVAL_AM_PM, Role.PART);
  }
}
