package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h:mm;@                       | TIME
      h:mm;-0;0                    | TIME
      hh:mm:00                     | TIME
      h:mm:ss,000                  | TIME
      "day 0;" h:mm                | TIME
      \\d\\;h:mm_0*#               | TIME
      [Color10][$-40C]h\\hmm       | TIME
      AM/PM h:mm                   | TIME
      上午/下午h"时"mm"分"          | TIME
      ช:นน                         | TIME
      [h]:mm;-[h]:mm;"-"??         | DURATION
      [SS].00                      | DURATION
      [ช]:นน                       | DURATION
      d "days" hh:mm:ss            | DAY_AND_TIME
      m/d h:mm                     | DATE_AND_TIME
      hh:mm dd.mm                  | DATE_AND_TIME
      YYYY-MM-DD HH:MM:SS          | DATE_AND_TIME
      aaa h:mm                     | WEEKDAY_AND_TIME
      (aaa)                        | WEEKDAY
      [$-411]aaaa;@                | WEEKDAY
      ddd.                         | WEEKDAY
      b2dddd,                      | WEEKDAY
      m"月"d"日"(aaa)              | DATE
      ddd d                        | DATE
      [$-411]ggge"年"              | DATE
      ว/ด/ปปปป                     | DATE
      G/標準                       | PLAIN
      Standard                     | PLAIN
      General" h"                  | PLAIN
      0.00E+00                     | PLAIN
      0 days                       | PLAIN
      [$SEK-41D] 0                 | PLAIN
      @                            | PLAIN
      ;;;                          | PLAIN
      """)
  void aCodesFieldsSayWhatItsNumberIs(String code, DisplayType display) {
    assertThat(CellFormat.parse(code).displayType(0.5)).isEqualTo(display);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [<1]h:mm;0             | 0.5  | TIME
      [<1]h:mm;0             | 1    | PLAIN
      [>=1]0000;h:mm         | 1    | PLAIN
      [>=1]0000;h:mm         | 0.5  | TIME
      [<>0]h:mm;""           | 0.5  | TIME
      [=0]"";h:mm            | 0.5  | TIME
      [>9]yyyy;[>=1][h];h:mm | 1.5  | DURATION
      [>9]yyyy;[>=1][h];h:mm | 0.5  | TIME
      h:mm;0                 | -1   | PLAIN
      h:mm;;                 | -0.5 | TIME
      h:mm;;0                | 0    | TIME
      """)
  void aNumberIsDisplayedByTheSectionThatAppliesToIt(
      String code, double number, DisplayType display) {
    assertThat(CellFormat.parse(code).displayType(number)).isEqualTo(display);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"h:mm;;", "h:mm;;;@", "[=0]\"\";h:mm", "[>0]h:mm;", "[h]:mm;;_)", "#,###"})
  void aFormatMayShowNothingForZero(String code) {
    assertThat(CellFormat.parse(code).zeroReplacement(false)).contains("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"h:mm", "h:mm;", "h:mm;;@", "h:mm;@", "General", "# ?/?"})
  void withoutASectionOfItsOwnZeroIsShownUnlessTheSheetHidesIt(String code) {
    assertThat(CellFormat.parse(code).zeroReplacement(false)).isEmpty();
    assertThat(CellFormat.parse(code).zeroReplacement(true)).contains("");
  }

  @Test
  void aSectionForZeroOverrulesTheSheet() {
    assertThat(CellFormat.parse("h:mm;;h:mm").zeroReplacement(true)).isEmpty();
  }
}
