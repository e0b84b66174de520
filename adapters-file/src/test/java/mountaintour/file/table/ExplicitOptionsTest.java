package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.file.table.value.CampPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the tables that can only be read with an option, which their error message must name. */
class ExplicitOptionsTest {
  private static final String THERE_AND_BACK = "A>B 1-06:00+30min B>A 1-07:05+55min";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --columns from-to=Route                  | from-to=Route                  | Route,dep,arr~A - B,6:00,6:30~B to A,7:05,8:00
      --columns from-to=Weg,departure=Ab,arrival=An | from-to=Weg,departure=Ab,arrival=An | Weg,Ab,An~A->B,6:00,6:30~B->A,7:05,8:00
      --columns times=h.mm                     | times=h.mm                     | from,to,dep,arr~A,B,6,6.3~B,A,7.05,8
      --columns times=h.mm                     | times=h.mm                     | from;to;dep;arr~A;B;6,00;6,30~B;A;7,05;8,00
      --layout stops-across --columns times=h.mm | layout stops-across times=h.mm | No,A,B~1,6,6.3~2,8,7.05
      --layout stops-down --columns times=h.mm | layout stops-down times=h.mm   | Winter~Stop,1,2~A,6,8~B,6.3,7.05
      --layout calls --columns times=h.mm      | layout calls times=h.mm        | trip,stop,arr,dep~1,A,,6~1,B,6.3,6.4~2,B,7,7.05~2,A,8,
      """)
  void theOptionThatTheRefusalNamesReadsTheTable(String advice, String options, String table)
      throws Exception {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .endsWith("add " + advice);
    assertThat(Tables.tours(table, options)).isEqualTo(THERE_AND_BACK);
    assertThat(Tables.warnings(table, options)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Baden-Baden - Ulm     | Baden-Baden | Ulm
      Pier 1 - North → Town | Pier 1 - North | Town
      Aix-en-Provence–Nice  | Aix-en-Provence | Nice
      OSL-BGO               | OSL | BGO
      York to Via Roma via Selby | York | Via Roma
      Toronto TO Ottawa     | Toronto | Ottawa
      """)
  void aCellSplitsAtItsSurestDivider(String cell, String from, String to) {
    assertThat(CampPair.parse(cell)).isEqualTo(new CampPair(from, to));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Route,dep,arr~A-B-C,6:00,7:00      | from-to=Route        | f:2: from-to: 'A-B-C' splits in two ways
      Route,dep,arr~A to B - C,6:00,7:00 | from-to=Route        | f:2: from-to: 'A to B - C' splits in two ways
      Route,dep,arr~A <-> B,6:00,7:00    | from-to=Route        | f:2: from-to: 'A <-> B' has an arrow that points back
      Route,dep,arr~A-B,6:00,7:00        | from=Route,to=1      | f:1: from and to are the same column. If its cells name both camps, write --columns from-to=1
      Route,dep,arr~A-B,6:00,7:00        | from-to=Route,to=1   | f: --columns takes from-to or to, not both
      from,to,dep,arr~A,A,6,6.75         | times=h.mm           | f:2: arrival: '6.75' is not a time in hours and minutes
      from,to,dep,arr~A,A,6,7            | times=hours          | f: --columns times takes h.mm, not 'hours'
      """)
  void whatStaysUnclearIsRefused(String table, String options, String message) {
    assertThat(Tables.run(table, options).problems())
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                  | 3 | from,to,dep,arr~A,B,6:00,6:30~A,C,None,None~B,A,7:05,8:00
      layout stops-across | 3 | A,B~6:00,6:30~6:61,7:00~8:00,7:05
      layout stops-down   | 3 | Stop,1,2,3~A,6:00,6:10,8:00~X,6:10,6:2O,7:30~B,6:30,6:40,7:05
      layout calls        | 6 | trip,stop,time~1,A,6:00~1,B,6:30~2,B,6:40~2,A,6:50~2,C,7:6x~3,B,7:05~3,A,8:00
      """)
  void aBadRowIsRefusedUnlessItsWholeTourMayBeLeftOut(String options, int line, String table)
      throws Exception {
    assertThat(Tables.run(table, options).problems())
        .singleElement()
        .asString()
        .startsWith("f:" + line + ": ")
        .endsWith("Use --skip-bad-rows to leave out this row.");
    assertThat(Tables.tours(table, options + " skip")).isEqualTo(THERE_AND_BACK);
    assertThat(Tables.warnings(table, options + " skip"))
        .singleElement()
        .asString()
        .startsWith("f:" + line + ": warning: ")
        .contains("This bad row is left out");
  }

  @Test
  void skippingIsNotOfferedIfMostRowsAreBadAndDoesNotHideThatAllAre() {
    String table = "from,to,dep,arr~A,A,6:00,soon~A,A,7:00,later";

    assertThat(Tables.run(table + "~A,A,8:00,9:00", "").problems())
        .singleElement()
        .asString()
        .doesNotContain("--skip-bad-rows");
    assertThat(Tables.run(table, "skip").problems())
        .singleElement()
        .asString()
        .startsWith("f:2: arrival: 'soon'");
  }

  @Test
  void manyBadRowsAreCounted() {
    String table = "from,to,dep,arr~A,A,8:00,9:00" + "~A,A,6:00,soon".repeat(70);

    assertThat(Tables.warnings(table, "skip"))
        .singleElement()
        .asString()
        .startsWith("f:3: warning: ")
        .contains("70 bad rows are left out");
  }
}
