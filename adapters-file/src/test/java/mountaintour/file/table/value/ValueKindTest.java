package mountaintour.file.table.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      6:05 PM          | TIME TIME_OR_DIGITS
      12:00 noon       | TIME TIME_OR_DIGITS
      0605             | TIME_OR_DIGITS NUMBER
      1:30             | TIME TIME_OR_DIGITS DURATION
      15 min           | DURATION
      2031-03-03       | DATE
      2031-03-03 06:05 | TIME TIME_OR_DIGITS DATE
      Mon-Fri          | DAYS UNAMBIGUOUS_DAYS TEXT CAMP_PAIR
      SA               | DAYS TEXT
      1                | TIME_OR_DIGITS DOTTED_TIME DAYS DAY_NUMBER YES_OR_NO NUMBER
      +1               | DAYS_LATER DAY_NUMBER NUMBER
      -04:00           | OFFSET
      +00:15           |
      Noonan           | TEXT
      """)
  void aCellIsOfEveryKindThatItCouldBe(String cell, @Nullable String kinds) {
    assertThat(
            Stream.of(ValueKind.values())
                .filter(kind -> kind.matches(cell))
                .map(ValueKind::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(Objects.requireNonNullElse(kinds, ""));
  }

  @Test
  void aColumnIsJudgedByMostOfItsCellsAndNotByBlanksOrErrors() {
    List<Row> rows =
        Stream.of("6:00", "7:00", "late", "", "", "#N/A", "#N/A")
            .map(cell -> Row.of(1, List.of(cell)))
            .toList();

    assertThat(ColumnValues.of(rows, 0).holdsMostly(ValueKind.TIME)).isTrue();
    assertThat(ColumnValues.of(rows, 0).holdsMostly(ValueKind.TEXT)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ERROR      | #DIV/0! | cell A7 holds the error '#DIV/0!'
      UNCOMPUTED | =B2+1   | cell A7 has a formula with no stored value
      NUMBER     | 0.25    | cell A7 holds the plain number 0.25. Select its column, format it as a time
      """)
  void theErrorForABadWorkbookCellNamesTheCell(CellKind kind, String text, String message) {
    Row row = Row.of(7, List.of(text), List.of(kind));

    assertThatThrownBy(() -> CellErrors.requireFormattedValue(row, 0))
        .hasMessageStartingWith(message);
  }
}
