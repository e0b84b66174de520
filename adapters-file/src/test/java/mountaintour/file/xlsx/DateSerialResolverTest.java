package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import mountaintour.application.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateSerialResolverTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      all on 1900-01-01      | 1.875@1,1.125@1                   | 21:00:00,03:00:00                     | note
      with the date shown    | 1.25@2,1.5@2                      | 06:00:00,12:00:00                     | note
      on to 1900-01-02       | 1.875@2,2.125@2                   | 21:00:00,27:00:00                     | note
      with day 1 left out    | 0.875@2,2.125@2                   | 21:00:00,27:00:00                     | note
      shown, beside a time   | 0.25@1,1.125@2                    | 06:00:00,03:00:00                     | note
      beside a duration      | 1.25@1,1.25@3                     | 06:00:00,30:00:00                     | note
      a night                | 0.875@1,1.25@1                    | 21:00:00,30:00:00                     | none
      a night, dates shown   | 0.875@2,1.25@2                    | 21:00:00,30:00:00                     | none
      a column past midnight | 0.5@1 / 1.125@2                   | 12:00:00 / 27:00:00                   | none
      a late ride's length   | 0.5@1,0.125@1 / 1.25@1,0.125@1    | 12:00:00,03:00:00 / 30:00:00,03:00:00 | none
      a column on day 1      | 0.25@1,1.125@1                    | 06:00:00,27:00:00                     | warning
      a stray day            | 0.25@1,0.5@1 / 0.25@1,1.5@1       | 06:00:00,12:00:00 / 06:00:00,36:00:00 | warning
      hidden days 0 and 2    | 0.875@1,2.125@1                   | 21:00:00,51:00:00                     | warning
      days that are shown    | 1.25@5                            | 30:00:00                              | none
      a weekday with no date | 2.25@6                            | 54:00:00                              | warning
      """)
  void theFirstDayOf1900IsAPlaceholderUnlessTheSheetPassesMidnight(
      String name, String numbers, String lines, String message)
      throws IOException, InputException {
    assertReads(numbers, lines, message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one date            | 47910.875@1,47910.125@1   | 21:00:00,03:00:00                         | none
      a night             | 47910.875@1,47911.125@1   | 2031-03-03 21:00:00,2031-03-04 03:00:00   | note
      two days of typing  | 47910.25@1 / 47911.5@1    | 2031-03-03 06:00:00 / 2031-03-04 12:00:00 | warning
      far from the row's  | 47910.25@2,47920.5@1      | 2031-03-03 06:00:00,2031-03-13 12:00:00   | warning
      as the rows show    | 47910@7,47910.25@1 / 47920@7,47920.5@1 | 2031-03-03,2031-03-03 06:00:00 / 2031-03-13,2031-03-13 12:00:00 | note
      Chinese times       | 47910@4 / 47910.25@4      | 00:00:00 / 06:00:00                       | none
      Japanese dates      | 47910@4,0.25@1 / 47911@4  | 2031-03-03,06:00:00 / 2031-03-04          | none
      one date has a time | 47910.5@4 / 47910@4 / 47911@4 | 2031-03-03 12:00:00 / 2031-03-03 / 2031-03-04 | none
      """)
  void hiddenDatesCountIfThereAreSeveral(String name, String numbers, String lines, String message)
      throws IOException, InputException {
    assertReads(numbers, lines, message);
  }

  private static void assertReads(String numbers, String lines, String message)
      throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.ofNumbers(numbers)
            .withFormat("h:mm", "yyyy-mm-dd hh:mm", "46", "34", "d h:mm", "ddd h:mm", "14");

    assertThat(String.join(" / ", workbook.lines())).isEqualTo(lines);
    assertThat(workbook.notes())
        .map(note -> note.isWarning() ? "warning" : "note")
        .isEqualTo(message.equals("none") ? List.of() : List.of(message));
  }
}
