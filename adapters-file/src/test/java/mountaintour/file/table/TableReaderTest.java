package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final String THERE_AND_BACK = "A>B 1-08:00+1h B>A 1-10:00+1h";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin Code,Destination Code,Dep Time,Arr Time",
        "source_station_name,destination_station_name,departure_time,arrival_time",
        "start location,end location,start,end",
        "ORIGIN,DEST,CRS_DEP_TIME,CRSArrTime",
        "originAirportId,destAirportId,SCHEDULED_DEPARTURE_TIME,scheduledarrivaltime",
        "Departure,Arrival,Departure time,Arrival time",
        "start station,end station,starttime,stoptime",
        "Ferry leaves from port,To,Time,ETA"
      })
  void aHeadingIsKnownByItsWords(String header) throws Exception {
    assertThat(Tables.tours(header + "~A,B,08:00,09:00~B,A,10:00,11:00", ""))
        .isEqualTo(THERE_AND_BACK);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a scheduled time beats an actual one | from,to,dep_time,sched_dep_time,arr_time,sched_arr_time~A,B,915,800,,900~B,A,1005,1000,1105,1100 |
      a plain heading beats a name, and a delay is no time | from,origin name,to,dest name,dep,arr,dep delay~A,Alder,B,Birch,8:00,9:00,+00:15~B,Birch,A,Alder,10:00,11:00,+00:30 |
      a code beats a name | from name,from code,to name,to code,dep,arr~Alder,A,Birch,B,8:00,9:00~Birch,B,Alder,A,10:00,11:00 |
      dates of record-keeping are not read | from,to,dep,arr,last updated,valid from~A,B,8:00,9:00,2031-01-02,2031-01-01~B,A,10:00,11:00,2031-01-03,2031-02-01 |
      the start and end of a season are not read | from,to,dep,arr,start date,end date~A,B,8:00,9:00,2031-01-02,2031-12-01~B,A,10:00,11:00,2031-01-03,2031-12-01 |
      one time zone for all changes nothing | from,to,dep,arr,origin tz,dest tz~A,B,8:00,9:00,CET,CET~B,A,10:00,11:00,CET,CET |
      ISO times in UTC | from,to,dep,arr~A,B,2031-03-03T08:00:00.000Z,2031-03-03T09:00:00.000Z~B,A,2031-03-03 10:00Z,2031-03-03 11:00Z |
      one date needs no order of day and month | from,to,dep,arr~A,B,9/1/2009 8:00,9/1/2009 9:00 AM~B,A,9/1/2009 10:00,9/1/2009 11:00 |
      dates in four spellings | from,to,dep,arr~A,B,"Mon, 3 Mar 2031 08:00","Mar 3, 2031 09:00"~B,A,03.03.2031 10:00,03-Mar-31 11:00 |
      hours and minutes in columns of their own | from,to,dep_hour,dep_minute,arr_hour,arr_minute~A,B,8,0,9,0~B,A,10,0,11,0 |
      a duration in hours and minutes | from,to,dep,duration_h,duration_m~A,B,8:00,1,0~B,A,10:00,1,60 |
      a bare duration that the arrivals explain | from,to,dep,arr,elapsed~A,B,8:00,9:00,60~B,A,10:00,11:00,60 |
      a bad time on a date that is not chosen | date,from,to,dep,arr~13/3/2031,A,B,NA,NA~2/3/2031,A,B,8:00,9:00~2/3/2031,B,A,10:00,11:00 | date 2031-03-02
      the chosen date tells the order of day and month | date,from,to,dep,arr~2/3/2031,A,B,8:00,9:00~2/3/2031,B,A,10:00,11:00~4/3/2031,A,A,1:00,2:00 | date 2031-02-03
      year, month and day in columns of their own | year,month,day,from,to,dep,arr~2031,3,2,A,B,8:00,9:00~2031,3,2,B,A,10:00,11:00~2031,3,3,A,A,1:00,2:00 | date 2031-03-02
      a date picks the tours of its weekday | from,to,dep,arr,days~A,B,8:00,9:00,Mon-Fri~B,A,10:00,11:00,daily~A,A,1:00,2:00,Sun | date 2031-03-03
      foreign headings are named | Origem,Destino,Partida,Chegada~A,B,8:00,9:00~B,A,10:00,11:00 | from=origem,to=Destino,departure=3,arrival=Chegada
      columns are numbered where there is no header | x,A,B,800,900~y,B,A,1000,1100 | from=2,to=3,departure=4,arrival=5
      a duration is named in place of the arrival | from,to,dep,arr,Dauer~A,B,8:00,0:00,60~B,A,10:00,0:00,60 | arrival=none,minutes=Dauer
      a name may begin like a comment | name,from,to,dep,arr~#1,A,B,8:00,9:00~# a comment, with, many, commas, in, it~#2,B,A,10:00,11:00 |
      """)
  void theSameToursAreReadHoweverTheyAreWritten(String feature, String table, String options)
      throws Exception {
    assertThat(Tables.tours(table, options)).as(feature).isEqualTo(THERE_AND_BACK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from,to,dep,duration~A,A,8:00,1 days 02:00:00                        |  | A>A 1-08:00+1d2h
      from,to,dep,am/pm,arr,am/pm~A,A,8:00,PM,1:00,AM                      |  | A>A 1-20:00+5h
      from,to,dep,arr,days~A,A,8:00,9:00,MON-WED-FRI                       |  | A>A 1-08:00+1h A>A 3-08:00+1h A>A 5-08:00+1h
      from,to,dep,arr,M,T,W,T,F~A,A,8:00,9:00,Y,Y,Y,Y,Y                    |  | A>A 1-08:00+1h
      from,to,dep,arr,Mon-Fri,Sat,Sun~A,A,8:00,9:00,,x,~A,A,9:00,10:00,,,x |  | A>A 6-08:00+1h A>A 7-09:00+1h
      from,to,dep,arr,Weekdays,Weekend~A,A,8:00,9:00,no,yes                |  | A>A 6-08:00+1h A>A 7-08:00+1h
      from,to,dep,arr,S,M,T,W,T,F,S~A,A,8:00,9:00,x,,,x,,,                 |  | A>A 3-08:00+1h A>A 7-08:00+1h
      from,to,dep,arr,valid days~A,A,8:00,9:00,Sat                         |  | A>A 6-08:00+1h
      from,to,dep,arr,days~A,A,8:00,9:00,1-2 6-7                           |  | A>A 1-08:00+1h A>A 2-08:00+1h A>A 6-08:00+1h A>A 7-08:00+1h
      from,to,dep,x,arr,y~A,B,9:00,+02:00,8:50,+01:00~B,A,10:00,+01:00,11:50,+02:00 |  | A>B 1-09:00+50min B>A 1-11:00+50min
      from,to,dep (min),arr (min)~A,A,420,1470                             |  | A>A 1-07:00+17h30min
      from,to,dep,arr~A,A,12:00 noon,midnight                              |  | A>A 1-12:00+12h
      from,to,dep,Dauer~A,A,8:00,1.5                                       | hours=Dauer | A>A 1-08:00+1h30min
      from,to,dep,arr~A,A,5.3.2031 8:00,6.3.2031 9:00                      | date=none | A>A 1-08:00+1d1h
      from,to,dep,arr~A,A,2335,5                                           |  | A>A 1-23:35+30min
      from,to,dep,arr,arrival_day_offset~A,A,8:00,10:00,1                  |  | A>A 1-08:00+1d2h
      from,to,dep,arr,arrival day~A,A,8:00,10:00,+2                        |  | A>A 1-08:00+2d2h
      from,to,dep,arr,overnight~A,A,8:00,10:00,yes                         |  | A>A 1-08:00+1d2h
      from,to,dep,arr,elapsed time~A,A,8:00,10:00,26:00                    |  | A>A 1-08:00+1d2h
      from,to,days,dep,arr,arr day~A,A,Tue,8:00,10:00,Thu                  |  | A>A 2-08:00+2d2h
      from,to,dep,arr,frequency~A,A,8:00,9:00,1.3....                      |  | A>A 1-08:00+1h A>A 3-08:00+1h
      from,to,dep,arr,days~A,A,8:00,9:00,67                                |  | A>A 6-08:00+1h A>A 7-08:00+1h
      from,to,dep,arr,mon,tue,wed,thu,fri~A,A,8:00,9:00,0,x,N,,1           |  | A>A 2-08:00+1h A>A 5-08:00+1h
      from,to,dep,arr~A,A,24.03.2016 08:45,25.03.2016 09:45                | week 2016-03-23 | A>A 4-08:45+1d1h
      from,to,dep,arr~A,B,9:00+02:00,8:50+01:00~B,A,10:00+0100,11:50+0200  |  | A>B 1-09:00+50min B>A 1-11:00+50min
      from,to,dep,dep_tz,arr,arr_tz~A,B,9:00,-400,8:50,-500~B,A,10:00,-500,11:50,-400 |  | A>B 1-09:00+50min B>A 1-11:00+50min
      from,to,dep,dep_tz,arr,arr_tz~A,B,9:00,Europe/Oslo,8:50,Europe/London~B,A,10:00,Europe/London,11:50,Europe/Oslo | date 2031-07-01 | A>B 1-09:00+50min B>A 1-11:00+50min
      from,to,dep,arr,duration~A,B,9:00,8:50,50m~B,A,10:00,11:50,50m       | base B | A>B 1-08:00+50min B>A 1-10:00+50min
      """)
  void whatChangesTheAnswerIsUsed(String table, String options, String tours) throws Exception {
    assertThat(Tables.tours(table, options)).isEqualTo(tours);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Von,Nach,Ab,An~A,A,8:00,9:00                                 | f:1: .* 'Von', .* --columns from=Von,to=Nach,departure=Ab,arrival=An; line 2 then reads A 08:00 to A 09:00
      7,A,A,8:00,9:00                                              | f:1: there is no header.* --columns from=2,to=3,departure=4,arrival=5; line 1 .*
      from,to,dep,arr,note~A,A,6:00,7:00,"~A,A,8:00,9:00,"         | f:2: a quote here swallows.*
      from,to,dep,arr,days of run~A,A,8:00,9:00,Mon~A,A,8:00,9:00,Thu only | f:3: days: .*
      from,to,dep,arr,~A,A,8:00,9:00,+1                            | f:1: the column number 5 holds days after.*
      date,from,to,dep,arr~2031-03-03,A,A,8:00,9:00~2031-03-06,A,A,8:00,9:00 | f:1: .* 2031-03-03 to 2031-03-06.*--date.*--week.*
      date,from,to,dep,arr~2031-03-03,A,A,8:00,9:00~soon,A,A,8:00,9:00 | f:3: date: 'soon' is not a date.*
      from,to,dep,arr~A,A,9/1/2009 8:00,9/2/2009 7:00              | f:2: the date could be 2009-01-09 or 2009-09-01.*date-order.*
      from,to,dep,arr,arrival day~A,A,8:00,9:00,2                  | f:2: .*could be a weekday or a count.*
      from,to,dep,arr~A,A,8:00Z,9:00                               | f:2: only the departure has an offset.*
      from,to,Dep (UTC),Arr (local)~A,A,8:00,9:00                  | f:1: one time is in UTC.*
      from,to,dep,arr,duration~A,B,8:00,9:07,1h~B,A,10:00,10:53,1h | f:2: .* disagree .*--columns.*
      from,to,dep,arr,duration~A,B,8:00,10:00,1h~B,A,11:00,13:00,1h | f:3: .* disagree .*--columns.*
      from,to,dep,arr,duration~A,B,8:00,10:00,1h~B,A,11:00,13:00,  | f:2: .* line 3 lacks one.*
      """)
  void whatCannotBeUsedIsRefusedWithItsLine(String table, String message) {
    assertThat(Tables.run(table, "").problems()).singleElement().asString().matches(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from,to,dep,arr~A,A,9:00,8:50                                   | f:2: warning: .* a ride of 23 h 50 min.*
      from,to,dep,arr,duration~A,B,9:00,8:50,50m~B,A,10:00,11:50,50m  | f: note: .* on the clock of the base, 'A'.
      from,to,dep,arr,x~A,A,8:00,9:00,2031-03-03~A,A,8:00,9:00,2031-03-04 | f:1: warning: the column 'x' holds dates.*
      """)
  void whatMaySurpriseGetsANote(String table, String note) {
    assertThat(Tables.run(table, "").notes()).last().asString().matches(note);
  }

  @Test
  void aCampThatIsReadByItsCodeCanBeTheBaseByItsName() {
    String table =
        "from name,from code,to name,to code,dep,arr~Alder,A,Birch,B,8:00,9:00~Birch,B,Alder,A,10:00,11:00";

    assertThat(Tables.run(table, "base birch").output()).contains("\n1,1,2,,B,A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from,to,dep,arr,service~A,A,8:00,9:00,Weekday~A,A,8:00,9:00,Saturday | days=5
      from,to,dep,duration~A,A,8:00,60                                     | minutes=4
      from,to,dep,arr,Tage~A,A,8:00,9:00,Mon~A,A,8:00,9:00,Tue-Fri | days=5
      from,to,dep,arr~A,A,8:00,9:00~A,A,5.3.2031 10:00,5.3.2031 11:00 | date=none
      """)
  void theOptionThatARefusalAdvisesWorks(String table, String columns) throws Exception {
    assertThat(Tables.run(table, "").problems())
        .singleElement()
        .asString()
        .contains("--columns " + columns);
    assertThat(Tables.tours(table, columns)).startsWith("A>A 1-08:00+1h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from,to,dep,arr,remarks~A,A,8:00,9:00,Sat only             |  | 'remarks' mentions days
      from,to,dep,arr~A,A,8:00,9:00~# Saturdays~A,A,8:00,9:00    |  | f:3: warning: this row mentions days
      from,to,dep,arr,return departure~A,A,8:00,9:00,15:00       |  | each row is one tour
      from,to,dep,arr,air_time~A,A,8:00,9:00,200                 |  | on one clock
      from,to,Ab,arr,Dauer~A,A,8:00,9:00,25:00~A,A,8:00,9:00,1:00 | departure=Ab | 'Dauer' looks like durations
      """)
  void whatIsNotReadButMayMatterGetsANote(String table, String options, String note) {
    assertThat(Tables.run(table, options).notes()).last().asString().contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      date-order=nonsense | date-order takes dmy or mdy
      colour=3            | has no 'colour'. It takes from, to,
      to=3                | the column 'day' holds dates, so it cannot be 'to'
      to=Nach             | --columns to=Nach names no column. The header has 'from', 'to', 'day'
      layout round        | --layout takes stops-across, stops-down or calls
      """)
  void anInvalidOptionIsRefused(String options, String message) {
    assertThat(Tables.run("from,to,day,dep,arr~A,A,2031-03-03,8:00,9:00", options).problems())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aColumnDividesTheFleetWhateverTheLetterCaseOfItsCells() {
    String table = "from,to,dep,arr,Type~A,A,8:00,9:00,Jet~A,A,9:00,10:00,JET~A,A,10:00,11:00,Prop";

    assertThat(Tables.fleet(table, Selection.builder().per("type").build()).output())
        .startsWith("2 vehicles");
    assertThat(Tables.fleet(table, Selection.builder().per("none").build()).output())
        .isEqualTo("1 vehicle\n");
    assertThat(Tables.fleet(table, Selection.builder().per("kind").build()).problems())
        .containsExactly(
            "f:1: --per kind names no column. The header has 'from', 'to', 'dep', 'arr', 'Type'.");
  }

  @Test
  void aRowDividesTheFleetOfAGridWhoseStopsRunDown() {
    String table =
        "Stop,1,2,3,4~Type,Jet,Jet,Prop,Prop~A,6:00,9:00,10:00,13:00~B,7:00,8:00,11:00,12:00";

    assertThat(
            Tables.fleet(table, Selection.builder().layout("stops-down").per("Type").build())
                .output())
        .startsWith("2 vehicles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      trip,stop,time,month,day~1,A,8:00,3,32~1,B,9:00,3,32~1,A,9:30,3,32 | calls      | '32' is not a day of the month
      Stop,1,2~Date,2031-03-32,2031-03-33~A,8:00,11:00~B,9:00,10:00      | stops-down | '2031-03-32' is not a date
      trip,stop,time,days~1,A,8:00,Blursday~1,B,9:00,Blursday            | calls      | is not a day such as Mon
      trip,stop,time~1,A,8:00~1,B,9:99~1,A,10:00                         | calls      | '9:99'
      """)
  void aTableWithNoValidTourIsRejectedWithItsErrorsEvenIfBadRowsAreSkipped(
      String table, String layout, String error) {
    for (String skip : List.of("", " skip")) {
      assertThat(Tables.run(table, "layout " + layout + skip).problems())
          .first()
          .asString()
          .contains(error)
          .doesNotContain("--skip-bad-rows");
    }
  }
}
