package mountaintour.application.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTextTest {
  private static final LocalDate MONDAY = LocalDate.of(2031, 3, 3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0                 | Mon 2031-03-03
      5 6               | Sat 2031-03-08, Sun 2031-03-09
      0 1 2 3 4 7       | Mon-Fri from 2031-03-03 to 2031-03-10, 6 dates
      0 1 4 7 8 11      | Mon, Tue, Fri from 2031-03-03 to 2031-03-14, 6 dates
      6 13 14 20 27     | Sun and 1 other day from 2031-03-09 to 2031-03-30, 5 dates
      1 9 52 53 120 200 | 6 dates: Tue 2031-03-04, Wed 2031-03-12, Thu 2031-04-24 and 3 more
      6 13 69 76        | 4 dates: Sun 2031-03-09, Sun 2031-03-16, Sun 2031-05-11 and 1 more
      """)
  void datesAreDescribedByTheirCommonWeekdaysAndTheirRangeUnlessTheyAreScattered(
      String days, String words) {
    assertThat(
            DatesText.of(
                Stream.of(days.split(" ", -1))
                    .map(day -> MONDAY.plusDays(Integer.parseInt(day)))
                    .toList()))
        .isEqualTo(words);
  }
}
