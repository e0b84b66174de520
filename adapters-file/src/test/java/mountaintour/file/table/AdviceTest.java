package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final Pattern OPTION = Pattern.compile("--columns ([^ ;]+)");
  private static final List<String> HEADINGS =
      List.of("linha", "origem", "destino", "partida", "chegada", "preco", "dia", "tempo");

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
  void whatTheCellsCannotTellIsLeftToFillIn(String table) {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("from=de,to=para,", "arrival=COLUMN", "hours=");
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

    assertThat(Tables.run(table, "").problems()).singleElement().asString().endsWith(columns);
    assertThat(Tables.tours(table, columns)).isEqualTo("A>B 3-06:00+1h B>A 6-09:00+1h");
  }
}
