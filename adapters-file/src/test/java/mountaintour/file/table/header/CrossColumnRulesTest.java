package mountaintour.file.table.header;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossColumnRulesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the names of five days            | Mon;Tue;Wed;Thu;Fri~x;;x;;x | {0=[MONDAY], 1=[TUESDAY], 2=[WEDNESDAY], 3=[THURSDAY], 4=[FRIDAY]}
          initials that begin with Sunday   | S;M;T;W;T;F;S~x;;;;;;x      | {0=[SUNDAY], 1=[MONDAY], 2=[TUESDAY], 3=[WEDNESDAY], 4=[THURSDAY], 5=[FRIDAY], 6=[SATURDAY]}
          ranges of days                    | Mon-Thu;Fri-Sat~x;          | {0=[MONDAY, TUESDAY, WEDNESDAY, THURSDAY], 1=[FRIDAY, SATURDAY]}
          too few days to be a week         | Sat;Sun~x;                  | {}
          initials that all say yes         | M;T;W;T;F~Y;Y;Y;Y;Y         | {}
          a sure column of days beside them | Mon-Fri;Sat;days~x;;Mon-Fri | {}
          """)
  void marksAreDaysIfTheirHeadingsNameMostOfAWeek(String feature, String table, String marks) {
    assertThat(Headers.of(table, Layout.TOURS).dayColumns()).as(feature).hasToString(marks);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a doubtful duration beside a sure arrival | dep;arr;usual crossing time~8:00;9:00;1:00         | departure arrival
          hours that no arrival bears out           | dep;arr;total hours~8:00;9:00;7.1                  | departure arrival
          hours that the arrival bears out          | dep;arr;total hours~8:00;9:00;1                    | departure arrival duration
          a year without a day of the month         | dep;year;month~8:00;2031;3                         | departure
          the start and end of a season             | dep;start date;end date~8:00;2031-01-02;2031-12-01 | departure
          the dates of one night                    | dep;start date;end date~8:00;2031-01-02;2031-01-03 | departure date arrival-date
          a doubtful offset at one end only         | dep;origin offset~8:00;2                           | departure
          AM or PM after each time                  | dep;x;arr;y~8:00;PM;1:00;AM                        | departure arrival departure-am-pm arrival-am-pm
          AM or PM under another heading            | dep;crew~8:00;PM                                   | departure
          offsets after each time                   | from;to;dep;x;arr;y~A;B;9:00;+02:00;8:50;+01:00    | from to departure arrival departure-offset arrival-offset
          offsets that do not stay with their camps | from;to;dep;x;arr;y~A;A;9:00;+02:00;8:50;+01:00    | from to departure arrival
          """)
  void aRoleMustFitTheOthers(String feature, String table, String roles) {
    assertThat(Headers.of(table, Layout.TOURS).roles())
        .as(feature)
        .extracting(Role::label)
        .containsExactly(roles.split(" "));
  }

  @Test
  void aRoleThatTheUserNamedStays() {
    Selection named = Selection.builder().column("year", "2").build();

    assertThat(Headers.of("dep;year~8:00;2031", Layout.TOURS, named).roles()).contains(Role.YEAR);
  }

  @Test
  void reconcilingDoesNotChangeTheGivenMapping() {
    ColumnMapping proposed = Headers.of("dep;year~8:00;2031", Layout.TOURS).with(Role.YEAR, 1);

    assertThat(CrossColumnRules.reconcile(proposed).has(Role.YEAR)).isFalse();
    assertThat(proposed.has(Role.YEAR)).isTrue();
  }
}
