package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static final String THERE_AND_BACK = "A>C 1-06:00+1h C>A 1-23:30+1h";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      stops-across ! no,A,B,C,class~1,6:00,6:30,7:00,slow~2,0:30,|,23:30,fast
      stops-across ! no,A,X,Y,B,C~1,6:00,xxx,xxx,6:30,7:00~2,0:30,xxx,xxx,xxx,23:30
      stops-across ! train,A,X,B,C~101,0600,-,0630,0700~102,0030,0010,-,2330
      stops-across ! train,A,B,C~101,0600,0630,0700~102,0030,-,2330
      stops-across ! Summer, 2031~A dep,B arr,B dep,C arr,Journey time~6:00,6:20,6:30,7:00,1:00~0:30,,,23:30,1:00
      stops-across ! no,A,B,C~1,6:00,6:30,7:00~~no,C,B,A~2,23:30,23:50,24:30
      stops-across ! no,A,B,C~1,6:00 AM,6:30 AM,7:00 AM~Afternoon~2,12:30 AM,12:00 AM,11:30 PM
      stops-down   ! Station,Run 1,Run 2~A,6:00,0:30~B,|,23:50~C,7:00,23:30
      stops-down   ! km,Stop,,101,102~0.0,A,dep,6:00,0:30~3.50,B,arr,6:20,~,,dep,6:30,~9.25,C,arr,7:00,23:30
      stops-down   ! A,6:00,0:30~B,6:30,0:00~C,7:00,23:30
      calls        ! trip,stop,time~1,A,6:00~1,B,6:30~1,C,7:00~2,C,23:30~2,B,0:10~2,A,0:30
      calls        ! trip_id,stop_sequence,stop_id,arrival_time,departure_time~1,10,C,7:00,7:05~2,1,C,,23:30~1,2,B,,~1,1,A,5:55,6:00~2,2,A,24:30,
      calls        ! train,station,arr,dep,from,to~1,A,0:00,6:00,A,C~1,C,7:00,0:00,A,C~2,C,0:00,23:30,C,A~2,A,0:30,0:00,C,A
      """)
  void eachLayoutIsRefusedWithItsOptionAndReadWithIt(String layout, String table) throws Exception {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("--layout " + layout);
    assertThat(Tables.tours(table, "layout " + layout)).isEqualTo(THERE_AND_BACK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      stops-across | A,B,days~6:00,7:00,Tue~9:00,8:00,Sat
      stops-down   | Stop,1,2~Days,Tue,Sat~A,6:00,9:00~B,7:00,8:00
      calls        | trip,days,stop,time~1,Tue,A,6:00~1,Tue,B,7:00~1,Sat,B,8:00~1,Sat,A,9:00
      """)
  void daysWorkAsInAnyTable(String layout, String table) throws Exception {
    assertThat(Tables.tours(table, "layout " + layout)).isEqualTo("A>B 2-06:00+1h B>A 6-08:00+1h");
  }

  @Test
  void callsMayGoOnForDays() throws Exception {
    assertThat(
            Tables.tours(
                "train,seq,day,stop,time~1,1,1,A,20:00~1,2,2,B,6:00~1,3,2,C,16:00~1,4,3,A,1:00",
                "layout calls"))
        .isEqualTo("A>A 1-20:00+1d5h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      stops-across | A,B,C~6:00,6.30,7:00~9:00,8:30,8:00         | f:2: at 'B': '6.30' is not a time.*
      stops-across | A,B,C~6:00,6:30,7:00~8.00,8.30,9.00         | f:3: at 'A': '8.00' is not a time.*
      stops-across | A,B,C~6:00,#N/A,7:00                        | f:2: column 2 holds the error '#N/A'
      stops-across | from,to~A,B                                 | f:1: --layout stops-across needs.*
      stops-down   | Stop,1,2~A,6:00,7:00~B,7 ish,7:30           | f:3: at 'B': '7 ish' is not a time.*
      stops-down   | Stop,1~A,6:00~B,7:00~Stop,2~B,8:00~A,9:00   | f:4: a second grid.*
      calls        | route,seq,stop,time~R,1,A,6:00~R,2,B,7:00~R,1,B,8:00~R,2,A,9:00 | f:2: tour 'R': two calls have the same number.*
      calls        | trip,stop,time~1,A,6:00~1,B,                | f:2: tour '1': its first and its last call need a time
      """)
  void anErrorIsReportedAtItsLine(String layout, String table, String message) {
    assertThat(Tables.run(table, "layout " + layout).problems())
        .singleElement()
        .asString()
        .matches(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      stops-across | A,B,C~6:00,7:00,6:30~9:00,8:00,          | f:2: .*not in order. It is read as running from 'A' at 6:00 to 'B' at 7:00, in 1 h. .*
      stops-across | A,B~6:00,20:00~8:00,9:00                 | f:2: .*could run either way.*
      stops-across | A,B~6:00,7:00~9:00,8:00~10:00,-          | f:4: warning: 1 row with just one time.*
      stops-down   | Stop,1,2~Class,x,y~A,6:00,9:00~B,7:00,8:00 | f: note: 1 row not read: line 2 'Class.*
      calls        | trip,stop,time~1,A,6:00~1,A,7:00~2,A,8:00 | f:4: warning: this is the only call of '2'.*
      """)
  void whatIsDoubtfulOrLeftOutGetsANote(String layout, String table, String note) {
    assertThat(Tables.run(table, "layout " + layout).notes()).last().asString().matches(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      calls        | train,stop,time~1,A,6:00~1,B,6:10~1,A,9:00~1,B,9:10~2,B,10:00~2,A,10:10 | f:4: warning: the tour '1' also calls at 'A' on line 2
      calls        | train,stop,time~1,A,6:00~1,B,6:10~2,A,7:00~2,A,7:10~1,B,9:00~1,A,9:10 | f:6: warning: the tour '1' also calls at 'B' on line 3
      calls        | train,stop,time,day~1,A,6:00,1~1,B,7:00,1~2,B,8:00,6~2,A,9:00,6 | begin on different days. If it holds their weekdays, add --columns days=4
      calls        | train,stop,time,date~1,A,6:00,2031-03-04~1,A,7:00,2031-03-03 | day is before that of the call above
      stops-across | A,B~6:00,7:00~then every 30 minutes~9:00,8:00 | f:3: warning: this row mentions more tours
      stops-across | Halt,Run 1,Run 2~A,6:00,9:00~B,7:00,8:00 | look like the names of tours. If they are tours, use --layout stops-down
      stops-across | Flight,Departure,Arrival~1,6:00,7:00 | 'Departure' is read as the name of a stop
      stops-across | train,A ab,A an,B an,B ab~1,6:00,,6:30,~2,,7:30,,7:00 | 'A ab' and 'A an' are read as two stops
      """)
  void whatMayBeMisreadGetsANote(String layout, String table, String note) {
    assertThat(Tables.run(table, "layout " + layout).notes()).anyMatch(line -> line.contains(note));
  }

  @Test
  void aCircleWithQuotedTimesAndPassedStopsIsOneTourWithNoNote() throws Exception {
    String table =
        "train,stop,time~1,A,'06:00:00'~1,B,xxxxx~1,C,'06:20:00'~1,C,'06:25:00'~1,A,'06:40:00'";

    assertThat(Tables.tours(table, "layout calls")).isEqualTo("A>A 1-06:00+40min");
    assertThat(Tables.run(table, "layout calls").notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stops-across | Zug,A,B~0605,0630,0700~0609,1030,1000
      stops-across | A,B,Zug~0630,0700,0705~1030,1000,0709
      stops-down   | Stop,1,2~Zug,0605,0609~A,0630,1030~B,0700,1000
      """)
  void numbersThatPassForTimesGetANoteWhoseAdviceFixesThem(String layout, String table)
      throws Exception {
    Selection grid = Selection.builder().layout(layout).build();
    assertThat(Tables.notesWithEmptyRuns(table, grid))
        .anyMatch(
            note -> note.contains("'Zug' is read as a stop") && note.contains("--columns name="));

    String fixed = "layout " + layout + " name=Zug";
    assertThat(Tables.tours(table, fixed)).isEqualTo("A>B 1-06:30+30min B>A 1-10:00+30min");
    assertThat(Tables.run(table, fixed).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stops-down name=zugnr | Stop,1,2~Zug-Nr.,0605,0609~A,0630,1030~B,0700,1000 | A
      stops-down days=none  | Stop,1,2~None,6:30,10:30~X,6:45,10:15~B,7:00,10:00 | None
      stops-across name=1   | no,1,X,B~7,6:30,6:45,7:00~8,10:30,10:15,10:00      | 1
      """)
  void onlyAHeadingNamedWithColumnsStopsBeingAStop(String options, String table, String end)
      throws Exception {
    assertThat(Tables.tours(table, "layout " + options))
        .isEqualTo("%s>B 1-06:30+30min B>%s 1-10:00+30min".formatted(end, end));
  }
}
