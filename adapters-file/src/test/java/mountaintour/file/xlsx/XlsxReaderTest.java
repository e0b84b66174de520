package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.contract.TimetableReaderContract;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.Run;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReaderTest extends TimetableReaderContract {
  private static final List<Object> HEADER = List.of("from", "to", "departure", "arrival");

  @Override
  protected TimetableReader reader() {
    return XlsxModule.reader();
  }

  @Override
  protected byte[] sample() {
    return workbook(
        "h:mm",
        List.of(HEADER, List.of("A", "B", 0.25, 0.3125), List.of("B", "A", 23 / 24.0, 0.5 / 24)));
  }

  @Override
  protected List<Long> totals() {
    return List.of(88_200L);
  }

  @Override
  protected byte[] malformed() {
    return workbook("h:mm", List.of(HEADER, List.of("A", "A", "late", 0.5)));
  }

  @Override
  protected Optional<byte[]> withoutRoute() {
    return Optional.of(workbook("h:mm", List.of(HEADER, List.of("A", "B", 0.25, 0.5))));
  }

  @ParameterizedTest
  @CsvSource({
    "h:mm AM/PM, 0.25, 0.5, 12 h",
    "[h]:mm:ss, 0.25, 1.5, 1 d 12 h",
    "yyyy-mm-dd hh:mm, 47910.25, 47912, 2 d",
    "hh:mm, 47910.25, 47911.5, 1 d 12 h",
    "0000, 5, 830, 8 h 30 min"
  })
  void aCellsFormatSaysWhatItsNumberIs(
      String format, double departure, double arrival, String total) {
    assertThat(
            Run.of(
                    workbook(format, List.of(HEADER, List.of("A", "A", departure, arrival))),
                    SolveOptions.DEFAULT)
                .output())
        .isEqualTo(total + "\n");
  }

  @Test
  void theFirstSheetWithATimetableIsReadUnlessAnotherIsNamed() {
    assertThat(Run.of(sample(), SolveOptions.DEFAULT).notes())
        .singleElement()
        .asString()
        .contains("read sheet 'Times'");
    assertThat(onSheet("about").problems())
        .singleElement()
        .asString()
        .contains("sheet 'About': no header");
    assertThat(onSheet("Winter").problems())
        .containsExactly("f: there is no sheet 'Winter'. The sheets are 'About', 'Times'");
  }

  @Test
  void aTruncatedOrOldWorkbookIsRefusedInPlainWords() {
    byte[] old = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    assertThat(Run.of(Arrays.copyOf(sample(), 900), SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThat(Run.of(old, SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains(".xls");
  }

  private Run onSheet(String name) {
    return Run.of(
        sample(),
        SolveOptions.DEFAULT.withRead(
            ReadOptions.DEFAULT.withSelection(Selection.builder().sheet(name).build())));
  }

  /**
   * Returns a workbook with a sheet of text, and then a sheet of {@code rows} in {@code format}.
   */
  private static byte[] workbook(String format, List<List<Object>> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("About").value(0, 0, "Summer timetable");
      Worksheet sheet = workbook.newWorksheet("Times");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          Object cell = rows.get(row).get(column);
          sheet.style(row, column).format(format).set();
          if (cell instanceof Double number) {
            sheet.value(row, column, number);
          } else if (cell.toString().startsWith("=")) {
            sheet.formula(row, column, cell.toString().substring(1));
          } else {
            sheet.value(row, column, cell.toString());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
