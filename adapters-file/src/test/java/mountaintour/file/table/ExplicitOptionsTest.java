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
      --columns times=minutes                  | times=minutes                  | from,to,dep,arr~A,B,360,390~B,A,425,480
      --columns times=seconds                  | times=seconds                  | from,to,dep,arr~A,B,21600,23400~B,A,25500,28800
      --layout stops-across --columns times=minutes | layout stops-across times=minutes | No,A,B~1,360,390~2,480,425
      --layout stops-down --columns times=seconds | layout stops-down times=seconds | Winter~Stop,1,2~A,21600,28800~B,23400,25500
      --layout calls --columns times=seconds   | layout calls times=seconds     | trip,stop,arr,dep~1,A,,21600~1,B,23400,~2,B,,25500~2,A,28800,
      """)
  void theOptionThatTheRefusalNamesReadsTheTable(String advice, String options, String table)
      throws Exception {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("add " + advice + "; ")
        .contains(" then reads A 06:00 to B 06:30");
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
      from,to,dep,arr~A,A,6,7            | times=hours          | f: --columns times takes h.mm, minutes or seconds, not 'hours'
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "times=minutes | from,to,dep,arr~A,B,5,35~B,A,1430,1470",
        "layout stops-across times=minutes | No,A,B~1,5,35~2,1470,1430",
        "layout stops-across times=minutes | No,A,B~1,５,３５~2,1.47E+03,１４３０"
      })
  void countedTimesMayBeSmallOrPassMidnight(String options, String table) throws Exception {
    assertThat(Tables.tours(table, options)).isEqualTo("A>B 1-00:05+30min B>A 1-23:50+40min");
  }

  @Test
  void aCountWithASuffixIsNotReadAsAClockTime() {
    assertThat(Tables.run("from,to,dep,arr~A,A,1400,110+1~A,A,430,470", "times=minutes").problems())
        .singleElement()
        .asString()
        .contains("'110+1'");
  }

  @Test
  void aFirstRowOfCountsThatIsTakenForTheHeaderGetsAWarning() {
    assertThat(
            Tables.warnings(
                "Oak,360,480~Elm,370,470~Ash,390,425", "layout stops-down times=minutes"))
        .singleElement()
        .asString()
        .contains("'Oak' is read as the tours' names");
  }

  @ParameterizedTest
  @CsvSource({"600,675", "0600,75", "6:00,675"})
  void aBadTimeIsQuotedAsWritten(String departure, String arrival) {
    assertThat(Tables.run("from,to,dep,arr~A,A," + departure + "," + arrival, "").problems())
        .singleElement()
        .asString()
        .contains("arrival: '" + arrival + "' is not");
  }

  @Test
  void anActualDepartureIsPairedWithTheActualArrival() throws Exception {
    String table = "from,to,sched dep,sched arr,actual dep,actual arr~A,A,6:00,7:00,6:10,7:30";

    assertThat(Tables.tours(table, "departure=5")).isEqualTo("A>A 1-06:10+1h20min");
  }

  @ParameterizedTest
  @CsvSource({"sched dep,sched arr", "dep,arr"})
  void anActualDepartureIsNeitherPairedNorAdvisedWithAScheduledArrival(String dep, String arr) {
    String table = "from,to," + dep + "," + arr + ",actual dep~A,A,6:00,7:00,6:10";

    assertThat(Tables.run(table, "departure=5").problems())
        .singleElement()
        .asString()
        .contains("arrival=COLUMN");
  }

  @Test
  void aDateWhoseRowsWereAllSkippedNamesTheBadRows() {
    String table = "date,from,to,dep,arr~2031-03-03,A,A,6:00,7:00~2031-03-04,A,A,6:00,7:99";

    assertThat(Tables.run(table, "date 2031-03-04 skip").problems())
        .singleElement()
        .asString()
        .contains("no tour leaves", "left out 1 bad row, starting at line 3: arrival: '7:99'");
  }
}
