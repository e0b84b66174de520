package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the option {@code --where}. */
class RowFilterTest {
  private static final String BOATS =
      "from,to,dep,arr,boat,kind~A,A,1:00,5:00,Sea Lark,day trip~A,A,2:00,5:00,Tern (2),day trip"
          + "~A,A,3:00,5:00,Tern (2),charter~A,A,4:00,5:00,Gull,";

  @ParameterizedTest
  @CsvSource({
    "boat:SEALARK, 1",
    "5:tern(2), 23",
    "boat:*r*, 123",
    "boat:Gull boat:S*k, 14",
    "boat:Gull 5:S*k, 14",
    "boat:T* kind:day*, 2",
    "kind:, 4"
  })
  void valuesMatchAsNamesDoAndCombineByColumn(String where, String hours) throws Exception {
    assertThat(Tables.tours(BOATS, where).replaceAll("A>A 1-0(\\d):00\\+\\dh ?", "$1"))
        .isEqualTo(hours);
  }

  @Test
  void otherRowsAreCountedButNeitherCheckedNorUsedToDetectColumns() throws Exception {
    String table =
        "from,to,dep,arr,kind~"
            + "9:00,Cancelled,soon,#N/A,memo,Sat~".repeat(300)
            + "A,A,605,700,tour";

    assertThat(Tables.tours(table, "kind:tour")).isEqualTo("A>A 1-06:05+55min");
    assertThat(Tables.run(table, "kind:tour").notes())
        .containsExactly("f: note: 300 rows left out by --where");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      layout calls k:x | trip,stop,time,k~1,C,5:00,y~1,A,6:00,x~1,B,6:30,x~2,B,7:00,x~2,A,7:30,x
      layout stops-across k:x | k,A,B~x,6:00,6:30~y,6:10,6:40~k,B,A~x,7:00,7:30
      from=2,to=3,departure=4,arrival=5 1:x | y,A,C,5:00,5:30~x,A,B,6:00,6:30~x,B,A,7:00,7:30
      """)
  void rowsAreChosenAmongCallsInAGridWithTwoHeadersAndWithoutAHeader(String options, String table)
      throws Exception {
    assertThat(Tables.tours(table, options)).isEqualTo("A>B 1-06:00+30min B>A 1-07:00+30min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      boat:Tern | f: no row matches --where. The column 'boat' has 'Sea Lark', 'Tern (2)', 'Gull'.
      ship:Tern | f:1: --where ship names no column.
      layout stops-down boat:Gull | f: --where chooses rows, but with --layout stops-down each tour is a column.
      """)
  void aFilterThatCannotBeMetIsRefused(String options, String problem) {
    assertThat(Tables.run(BOATS, options).problems())
        .singleElement()
        .asString()
        .startsWith(problem);
  }

  @Test
  void errorsKeepTheLineNumbersOfTheFile() {
    assertThat(Tables.run(BOATS + "~E,E,6:00,6:99,Gull,", "boat:Gull").problems())
        .singleElement()
        .asString()
        .startsWith("f:6: ");
  }

  @Test
  void aSelectionShowsItsFilterAndDiffersByIt() {
    Selection filtered = Selection.builder().where("boat", "Gull").build();

    assertThat(filtered).isNotEqualTo(Selection.DEFAULT).asString().contains("{boat=[Gull]}");
  }
}
