package mountaintour.file.table.header;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.file.rows.Row;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Origin               | Alder       | from
      dest_airport_code    | OSL         | to
      Departure            | Alder       | from
      Departure            | 6:05        | departure
      CRSArrTime           | 0605        | arrival
      departure (minutes)  | 420         | departure
      Departure            | 2031-03-03  | date
      Block time           | 1:30        | duration
      Frequency            | 1.3.5..     | days
      Frequency            | 15 min      |
      Days of operation    | Mon-Fri     | days
      valid days           | Sat         | days
      Valid from           | 2031-03-03  |
      Crew days            | Mon-Fri     |
      Arrival day          | +1          | days-later
      Arrival day          | Tue         | arrival-day
      Origin time zone     | Europe/Oslo | departure-offset
      Variance             | +01:00      |
      Elevation change     | +300        |
      Departure delay      | 0:05        |
      Shift                | AM          |
      Flight No            | Z1          | name
      """)
  void aHeadingProposesARoleAndTheCellsDecide(String heading, String cell, @Nullable String role)
      throws InputException {
    Header header =
        HeaderSearch.forTimetable(ReadOptions.DEFAULT)
            .header(Row.of(1, List.of(heading, "x")), List.of(Row.of(2, List.of(cell, "x"))));

    assertThat(header.roles().stream().map(Role::label))
        .containsExactlyElementsOf(Stream.ofNullable(role).toList());
  }

  @Test
  void everyRoleHasARuleUnlessOnlyAnOptionOrANeighbourGivesIt() {
    Set<Role> without = EnumSet.allOf(Role.class);
    RoleRules.RULES.forEach(rule -> without.remove(rule.role));

    assertThat(without)
        .containsExactly(Role.HOURS, Role.DEPARTURE_AM_PM, Role.ARRIVAL_AM_PM, Role.PART);
  }
}
