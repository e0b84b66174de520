package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionAdvisorTest {
  private static final Pattern OPTION = Pattern.compile("--columns ([^ ;]+)");
  private static final List<String> HEADINGS =
      List.of("linha", "origem", "destino", "partida", "chegada", "preco", "dia", "tempo");

  @Test
  void stopsDownIsOfferedOnlyIfTheWholeTableWasTried() {
    String stops =
        IntStream.range(0, 1100)
            .mapToObj(i -> "~S%d,%d:%02d".formatted(i, i / 60, i % 60))
            .collect(Collectors.joining());

    assertThat(
            Tables.run("Halt,Zug" + stops.substring(0, stops.indexOf("~S50,")), "")
                .problems()
                .get(0))
        .contains("--layout stops-down");
    assertThat(Tables.run("Halt,Zug" + stops, "").problems().get(0))
        .doesNotContain("--layout stops-down");
  }

  @Test
  void followingTheAdviceGivesTheCleanTablesAnswer() throws Exception {
    int followed = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<List<String>> rows = rows(random);
      List<Integer> order = order(random);
      String clean = "from,to,dep,arr~" + text(rows, List.of(1, 2, 3, 4));
      String table =
          (random.nextBoolean() ? "" : text(List.of(HEADINGS), order) + "~") + text(rows, order);

      Matcher option = OPTION.matcher(Tables.run(table, "").problems().get(0));

      assertThat(option.find()).as(table).isTrue();
      if (!option.group(1).contains("COLUMN")) {
        assertThat(Tables.tours(table, option.group(1)))
            .as(table)
            .isEqualTo(Tables.tours(clean, ""));
        followed++;
      }
    }
    assertThat(followed).isGreaterThan(120);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de,para,hora,tempo~A,B,6:00,1.5~B,A,9:00,2",
        "de,para,hora,tempo~A,B,6:00,0:45~B,A,9:00,0:45"
      })
  void columnsThatCannotBeGuessedAreLeftForTheUserToFillIn(String table) {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("from=de,to=para,", "arrival=COLUMN", "hours=");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pol,pod,etd,eta,due~A,B,10:00,14:00,4:00~C,D,11:00,15:00,5:00",
        "Von,Nach,Ab,An~Alder,Birch,6:00,6:30~Birch,Alder,7:00,7:30~Birch,Alder,8:00,8:30,late"
      })
  void anOptionThatWouldMisreadTheTableOrFailIsNotOffered(String table) {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("from=COLUMN")
        .doesNotContain(", add --");
  }

  @Test
  void aLayoutIsOfferedEvenIfItGivesWarnings() {
    assertThat(
            Tables.run("train,A,B,remarks~1,6:00,6:30,~2,8:30,8:00,Weekdays only", "").problems())
        .singleElement()
        .asString()
        .contains(
            "add --layout stops-across; line 2 then reads A 06:00 to B 06:30, and there are warnings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      trip,stop,arr,dep~1,A,5:59,6:00~1,B,6:30,6:31~2,B,6:59,7:00~2,A,7:30,7:31~3,A,9:00,9:01 | --layout calls; line 2 then reads A 06:00 to B 06:30
      no,A,B,C,D~1,6:00,X,X,6:30~2,7:30,X,7:10,7:00~3,8:00,8:10,X,8:30 | --layout stops-across; line 2 then reads A 06:00 to D 06:30
      Linie,Ziel,Ab,An~L1,Alder,6:00,6:30~L2,Birch,7:00,7:30 | reads Ab 06:00 to An 06:30. If that is wrong, name the columns
      from,to,dep,duration~A,A,23:00,2 | With --columns hours=duration, line 2 then reads A 23:00 to A 01:00+1
      from,to,dep,dep,arr~A,A,6:00,6:10,7:00 | With --columns departure=4, line 2 then reads A 06:10 to A 07:00
      """)
  void adviceShowsTheFirstTourAsItWouldBeRead(String table, String advice) {
    assertThat(Tables.run(table, "").problems()).singleElement().asString().contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,dep,arr~A,A,0600,0675",
        "from,to,dep,arr~A,A,0.75,0.875",
        "date,from,to,dep,arr~2031-03-03,A,A,6:00,7:00~2031-03-04,A,A,6:00,7:00"
      })
  void noColumnsAreOfferedThatHaveNothingToDoWithTheError(String table) {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .doesNotContain("--columns");
  }

  @Test
  void aRoleThatTheUserHasNamedIsNotOfferedAgain() {
    String table = "route,bus,seq,stop,time~R,x,1,A,6:00~R,x,2,B,7:00~R,y,1,B,8:00~R,y,2,A,9:00";

    assertThat(Tables.run(table, "name=route").problems())
        .singleElement()
        .asString()
        .doesNotContain("name=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Zug,Tage,A,B,C~1,Mon,6:00,6:10,6:30~2,Sat,8:30,8:10,8:00 | --layout stops-across --columns days=Tage",
        "route,bus,seq,stop,time~R,x,1,A,6:00~R,x,2,B,7:00~R,y,1,B,8:00~R,y,2,A,9:00 | --layout calls --columns name=bus"
      })
  void aLayoutIsOfferedWithTheColumnThatItNeeds(String table, String advice) {
    assertThat(Tables.run(table, "").problems()).singleElement().asString().contains(advice + ";");
  }

  @Test
  void aDateIsAddedIfTheTableThenNeedsOne() {
    String table =
        "Tag,Von,Nach,Ab,An~24.03.2031,A,B,6:00,6:30~24.03.2031,B,A,7:00,7:30~25.03.2031,A,B,6:00,6:30";

    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("--columns from=Von,to=Nach,departure=Ab,arrival=An,date=Tag --date 2031-03-24");
  }

  @Test
  void theSeparatorIsTheOneThatFitsTheRows() {
    String table = "no\tA,0,x\tB,7,y\tC,9,z~1\t6:00\t6:10\t6:20~2\t7:20\t7:10\t7:00";

    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("'no', 'A,0,x'")
        .contains("--layout stops-across");
  }

  /** A round of camps, with a line, a price, a date and a duration that must not mislead. */
  private static List<List<String>> rows(Random random) {
    int camps = 3 + random.nextInt(8);
    List<List<String>> rows = new ArrayList<>();
    for (int camp = 0; camp < camps; camp++) {
      int leaves = random.nextInt(1440);
      int ride = 10 + random.nextInt(120);
      rows.add(
          List.of(
              "L" + random.nextInt(3),
              "Camp " + camp,
              "Camp " + (camp + 1) % camps,
              clock(leaves),
              clock(leaves + ride),
              "" + random.nextInt(99),
              "05.03.2031",
              clock(ride)));
    }
    return rows;
  }

  /**
   * Any order, with or without each extra column, in which the origin is before the destination.
   */
  private static List<Integer> order(Random random) {
    List<Integer> order = new ArrayList<>(List.of(1, 2, 3, 4));
    Stream.of(0, 5, 6, 7).filter(extra -> random.nextBoolean()).forEach(order::add);
    do {
      Collections.shuffle(order, random);
    } while (order.indexOf(1) > order.indexOf(2));
    return order;
  }

  private static String text(List<List<String>> rows, List<Integer> order) {
    return rows.stream()
        .map(row -> order.stream().map(row::get).collect(Collectors.joining(",")))
        .collect(Collectors.joining("~"));
  }

  private static String clock(int minutes) {
    return "%02d:%02d".formatted(minutes / 60 % 24, minutes % 60);
  }

  @ParameterizedTest
  @CsvSource({"Onsdag,Lørdag", "Mittwoch,SAMSTAG", "quarta-feira,Sábado", "水曜日,土曜日"})
  void daysInAnotherLanguageAreAdvisedAndRead(String wednesday, String saturday) throws Exception {
    String table =
        "Dag,Fra,Til,Tid,Slut~%s,A,B,6:00,7:00~%s,B,A,9:00,10:00".formatted(wednesday, saturday);
    String columns = "from=Fra,to=Til,departure=Tid,arrival=Slut,days=Dag";

    assertThat(Tables.run(table, "").problems()).singleElement().asString().contains(columns + ";");
    assertThat(Tables.tours(table, columns)).isEqualTo("A>B 3-06:00+1h B>A 6-09:00+1h");
  }
}
