package mountaintour.file.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvScannerTest {
  private static final List<String> CELLS =
      List.of(
          "",
          "a",
          " b ",
          "\u00e5\u00a0",
          "12",
          "5\" tall",
          "\"\"",
          "\"c,d\"",
          " \"e\" ",
          "\"f\"\"g\"",
          "\"h\r\ni\nj\"");
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n\n");

  @Test
  void readsWhatThePlainReaderDoesWhereverItsBufferEnds() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < 140_000) {
        text.append(
            random
                .ints(1 + random.nextInt(5), 0, CELLS.size())
                .mapToObj(CELLS::get)
                .collect(Collectors.joining(",")));
        text.append(LINE_ENDS.get(random.nextInt(LINE_ENDS.size())));
      }
      text.append(CELLS.get(round % CELLS.size()));
      List<Row> expected = new ArrayList<>();
      CsvRowReader records = new CsvRowReader(new StringReader(text.toString()), ',', 1);
      for (Optional<Row> row = records.next(); row.isPresent(); row = records.next()) {
        row.filter(found -> found.width() > 0).ifPresent(expected::add);
      }

      assertThat(rows(text.toString())).isEqualTo(expected);
    }
  }

  @Test
  void readsPlainNumbersAndTimesAndLeavesOthersToTheCaller() throws Exception {
    CsvScanner row =
        scanner("7:05:09,\"25:43:00\",7:60:00,7.05.00,3000000000,-1,9999999999999999999,");
    row.next();

    assertThat(IntStream.range(0, 5).map(row::parseTime))
        .containsExactly(25_509, 92_580, -1, -1, -1);
    assertThat(IntStream.range(3, 9).mapToLong(row::parseDigits))
        .containsExactly(-1L, 3_000_000_000L, -1L, -1L, -1L, -1L);
  }

  @Test
  void quotesRoundPartOfACellAreItsText() throws Exception {
    assertThat(rows("a, \"Old\" Mill,b").get(0).cells()).containsExactly("a", "\"Old\" Mill", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a,\"b,c|b", "a,\"b, \"x\" y\",c|b, \"x\" y", "a,\",c|''"})
  void aCellWithAStrayQuoteEndsOnItsLine(String line, String cell) throws Exception {
    for (String rest : List.of("", "\n\"d\",e", "\nd".repeat(RowLimits.MAX_ROW_LENGTH))) {
      CsvScanner row = scanner(line + rest);
      row.next();

      assertThat(row.strayQuoteColumn()).isEqualTo(1);
      assertThat(row.hasLineBreak()).isFalse();
      assertThat(IntStream.range(0, row.cellCount()).mapToObj(row::text))
          .containsExactly("a", cell, "c");
      if (row.next()) {
        assertThat(List.of(row.line(), row.text(0), row.strayQuoteColumn()))
            .containsExactly(2L, "d", -1);
      }
    }
  }

  @Test
  void aRowMayReachItsLimitsButNotPassThem() throws Exception {
    String longest = "a".repeat(RowLimits.MAX_ROW_LENGTH);

    assertThat(rows("b\n" + longest + "\r\nc")).hasSize(3);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> rows("b\n" + longest + "aa\nc"))
        .withMessageContaining("4000000 bytes");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> rows(",".repeat(RowLimits.MAX_COLUMNS)))
        .withMessageContaining("16384 cells");
  }

  private static CsvScanner scanner(String text) {
    return new CsvScanner(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Returns the rows of {@code text} that are not blank. */
  private static List<Row> rows(String text) throws IOException, InputException {
    List<Row> rows = new ArrayList<>();
    for (CsvScanner scanner = scanner(text); scanner.next(); ) {
      Row row =
          new Row(
              scanner.line(),
              IntStream.range(0, scanner.cellCount()).mapToObj(scanner::text).toList());
      for (int column = 0; column <= scanner.cellCount(); column++) {
        String cell = row.cell(column);
        assertThat(scanner.isEmpty(column)).isEqualTo(cell.isEmpty());
      }
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  @Test
  void aCellRepeatsOnlyIfItIsWrittenLikeTheOneBefore() throws Exception {
    byte[] rows = "1,\n2,a\n3,a\n4,ab\n5,a\"\"b\n6,\"a\"\"b\"\n7\n8,\n".getBytes(UTF_8);
    CsvScanner scanner = new CsvScanner(new ByteArrayInputStream(rows));
    List<String> repeated = new ArrayList<>();
    while (scanner.next()) {
      if (scanner.repeatsPreviousCell(1)) {
        repeated.add(scanner.text(0));
      }
    }

    assertThat(repeated).containsExactly("3", "8");
  }
}
