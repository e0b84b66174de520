package mountaintour.file.table.layout;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.tour.SampleTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowPerCallReaderTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from the first departure to the last arrival | trip;stop;arr;dep~a;A;5:50;6:00~a;B;6:20;6:25~a;C;7:00;7:10       | A>C 1 h
          the rows of two tours are mixed              | trip;stop;time~a;A;6:00~b;B;7:00~a;B;6:30~b;A;7:40                | A>B 30 min, B>A 40 min
          a sequence orders the calls                  | trip;stop;time;seq~a;B;6:30;2~a;A;6:00;1                          | A>B 30 min
          each call comes after the one before         | trip;stop;time~a;A;20:00~a;B;6:00~a;C;16:00~a;D;2:00              | A>D 1 d 6 h
          one name under other days is another tour    | trip;stop;time;days~a;A;6:00;Mon~a;B;6:30;~a;A;8:00;Sat~a;B;8:45; | A>B 30 min, A>B 45 min
          calls keep their own weekday                 | trip;stop;time;day~a;A;6:00;Sun~a;B;8:00;Tue                      | A>B 2 d 2 h
          calls keep the day of their journey          | trip;stop;time;day~a;A;6:00;1~a;B;7:00;~a;C;8:00;3                | A>C 2 d 2 h
          the day of a journey may be in words         | trip;stop;arr;dep;day~a;A;Source;6:00;Day 1~a;B;8:00;Last;Day 3   | A>B 2 d 2 h
          a call on the way may last past midnight     | trip;stop;arr;dep;day~a;A;;6:00;1~a;M;23:55;0:05;1~a;B;8:00;;2    | A>B 1 d 2 h
          the way back may be listed backwards         | trip;stop;time~a;A;9:00~a;B;8:30~a;C;8:00                         | C>A 1 h
          calls keep their own date                    | trip;stop;time;date~a;A;6:00;31/01/2031~a;B;8:00;02/02/2031       | A>B 2 d 2 h
          a service date stays the same past midnight  | trip;stop;time;date~a;A;23:00;2031-03-03~a;B;1:00;2031-03-03      | A>B 2 h
          a tour of several days may run twice a week  | trip;seq;stop;time;day~a;1;A;6:00;Mon~a;2;B;8:00;Tue~a;1;A;6:00;Thu~a;2;B;9:00;Fri | A>B 1 d 2 h, A>B 1 d 3 h
          a name's case and spaces do not count        | trip;stop;time~IC 1;A;6:00~ic1;B;6:30                             | A>B 30 min
          each column keeps its own unit               | trip;stop;arr;dep (min)~a;A;;360~a;B;6:30;                        | A>B 30 min
          """)
  void theCallsOfOneNameMakeATour(String feature, String table, String tours) throws Exception {
    SampleTable sample = calls(table);

    assertThat(sample.parse())
        .as(feature)
        .extracting(
            tour -> tour.from() + ">" + tour.to() + " " + Unit.SECOND.readable(tour.duration()))
        .containsExactly(tours.split(", "));
    assertThat(sample.messages()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a single call       | trip;stop;time~a;A;6:00                            | f:2: warning: this is the only call.*
          a repeated number   | trip;stop;time;seq~a;A;6:00;1~a;B;6:30;1           | f:2: error: .*same number.*
          an end with no time | trip;stop;time~a;A;6:00~a;B;6:30~a;A;-             | f:2: error: .*need a time
          a step back in time | trip;stop;time~a;A;6:30~a;B;6:00                   | f:2: warning: .*back in time.*
          a second call       | trip;stop;time~a;A;6:00~a;B;6:30~a;A;7:00~a;B;7:30 | f:4: warning: .*also calls at .A. on line 2.*
          """)
  void whatIsOddIsReportedAtItsLine(String feature, String table, String message) throws Exception {
    assertThat(calls(table).messages()).as(feature).singleElement().asString().matches(message);
  }

  private static SampleTable calls(String table) throws Exception {
    return new SampleTable(table, Layout.CALLS, Selection.DEFAULT);
  }
}
