package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that every row and column is either read, or named in a note. */
class UnreadContentTest {
  private static final String CLEAN = "name,from,to,dep,arr~1,A,B,6:00,7:00~2,B,A,11:30,12:30";

  @Test
  void aCleanTableGetsNoNote() {
    assertThat(Tables.run(CLEAN + "~,,,,~~", "").notes()).isEmpty();
  }

  @Test
  void theUnreadColumnsAreNamedInOneNote() {
    assertThat(Tables.run("price,from,to,dep,arr,wifi,,~9,A,A,6:00,7:00,,x,", "").notes())
        .containsExactly("f:1: note: columns not read: 'price', 'wifi', number 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Shift            | AM           | AM
      Frequency        | every 30 min | hourly
      Frequency        | 15           | 30
      Variance         | +00:15       | -00:30
      Elevation change | +300         | -300
      Score            | +1           | +2
      Cafe open        | Mon-Fri      | daily
      Crew rest day    | Monday       | Friday
      Last inspected   | 2031-01-02   | 2031-02-03
      Driver           | Sun          | May
      Source           | website      | leaflet
      Check-in time    | 5:30         | 11:00
      Days in service  | 120          | 340
      Runs             | 3            | 12
      Min              | 2            | 4
      Total hours      | 7.1          | 8.2
      Station          | A            | B
      Departure gate   | 4            | 12
      """)
  void aHarmlessColumnChangesNothing(String heading, String first, String second) throws Exception {
    String table =
        "name,from,to,dep,arr,%s~1,A,B,6:00,7:00,%s~2,B,A,11:30,12:30,%s"
            .formatted(heading, first, second);

    assertThat(Tables.tours(table, "")).isEqualTo(Tables.tours(CLEAN, ""));
    assertThat(Tables.run(table, "").notes())
        .contains("f:1: note: columns not read: '" + heading + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,,,2:00",
        "Total,2,2,,",
        "# 2 tours, both, by, bus, in, May",
        "Afternoon",
        "name,from,to,dep,arr",
        "Source: the council, 2031"
      })
  void aRowThatIsNoTourIsCounted(String row) throws Exception {
    assertThat(Tables.tours(CLEAN + "~" + row, "")).isEqualTo(Tables.tours(CLEAN, ""));
    assertThat(Tables.run(CLEAN + "~" + row, "").notes())
        .singleElement()
        .asString()
        .startsWith("f: note: 1 row not read: line 4 '" + row.substring(0, 4));
  }

  @Test
  void manyUnreadRowsAreCountedAndTheFirstShown() {
    assertThat(Tables.run("Summer~" + CLEAN + "~end".repeat(9), "").notes())
        .singleElement()
        .asString()
        .startsWith("f: note: 10 rows not read: line 1 'Summer', line 5 'end'")
        .endsWith(" and 5 more");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#N/A,A,B,#N/A,#N/A",
        "3,#REF!,B,8:00,9:00",
        "#3A,A,B,10.00,11.00",
        "#3A,A,B,soon,later",
        "3,A,B",
        "Total,A,B,10.00,11.00",
        ",,,10:00,11:00"
      })
  void aRowThatLooksLikeATourAndHasABadCellIsAnError(String row) {
    assertThat(Tables.run(CLEAN + "~" + row, "").problems())
        .singleElement()
        .asString()
        .startsWith("f:4: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from,to,dep,arr~A,A,11:30,12:30~A,A,12:45,1:45                  | f:3: .*add AM and PM.*
      from,to,dep,arr~A,A,11:30,12:30~A,A,1:00,1:45                   | f:3: .*add AM and PM.*
      from,to,dep,arr~A,A,1:00,2:15 PM                                | f:2: .*no AM or PM, though others have.*
      from,to,dep (local),arr (local)~A,A,8:00,9:00                   | f:1: .*local, but have no offsets.*
      from,to,dep,arr,notes~A,A,8:00,9:00,~A,A,8:00,9:00,not Sundays  | f:3: .*'notes' mentions days.*
      from,to,dep,arr,Sat~A,A,8:00,9:00,x                             | f:1: .*'Sat' mentions days.*
      name,from,to,dep,arr~Flyer (Sat only),A,A,8:00,9:00             | f:2: .*mentions days.*
      name,from,to,dep,arr~# Withdrawn,A,A,8:00,9:00                  | f:2: .*'# Withdrawn' is read.*
      """)
  void aLikelyMisreadingGetsAWarningWithItsLine(String table, String note) {
    assertThat(Tables.run(table, "").notes()).last().asString().matches(note);
  }
}
