package mountaintour.file.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.contract.TimetableReaderContract;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvTimetableReaderTest extends TimetableReaderContract {
  static final String TABLE =
      """
      from,to,departure,arrival
      Zürich,Bern,06:00,07:30
      Bern,Zürich,23:00,00:30
      """;

  @Override
  protected TimetableReader reader() {
    return CsvModule.reader();
  }

  @Override
  protected byte[] sample() {
    return TABLE.getBytes(UTF_8);
  }

  @Override
  protected List<Long> totals() {
    return List.of(88_200L);
  }

  @Override
  protected byte[] malformed() {
    return TABLE.replace("23:00", "late").getBytes(UTF_8);
  }

  @Override
  protected Optional<byte[]> withoutRoute() {
    return Optional.of(TABLE.replace("Bern,Zürich", "Bern,Bern").getBytes(UTF_8));
  }

  static Stream<String> savedForms() {
    return Stream.of(
        TABLE.replace(',', ';'),
        TABLE.replace(',', '\t'),
        TABLE.replace("\n", "\r\n"),
        TABLE.replace("\n", "\r"),
        TABLE.replaceAll("[^,\n]+", "\"$0\""),
        "sep=;\n" + TABLE.replace(',', ';'),
        "Summer timetable,,,\n,,,\n" + TABLE.replace("\n", "\n,,,\n\n"),
        "2027\nSummer timetable\n" + TABLE,
        "Route,Service,Day\n" + TABLE,
        "\"Summer timetable\n# from, to, departure\n" + TABLE + "# that is all, for now\n",
        TABLE.replace(',', ' '),
        TABLE.replace("arrival", "arrival,coaches").replace("07:30", "07:30,\"11\n12\n13\""),
        TABLE.replace(",", "    "),
        TABLE.replace("arrival", "arrival" + ",\"Fare\nclass\"".repeat(30)),
        TABLE.replace("arrival", "arrival,\"Notes\n(optional)\""),
        TABLE.replace("departure,arrival", "Departure (UTC),\"Arrival\ntime\",From (code)"),
        TABLE.replace("arrival", "arrival,frequency").replace(":30", ":30,daily"),
        "from,to,departs,Duration (hh:mm)\nZürich,Bern,6:00,1:30\nBern,Zürich,23:00,01:30",
        TABLE.replace("Bern,Zürich", " BERN ,zu\u0308rich\u00a0"),
        "Arrives,Note,Origin,Departure_Time,DESTINATION\n7:30 AM,x,Zürich,0600,Bern\n00:30+1,,Bern,2300,Zürich",
        "from,to,departs,duration\nZürich,Bern,6:00,1h30\nBern,Zürich,23:00:00,1:30",
        "from,to,departs,Duration (min)\nZürich,Bern,6:00,90\nBern,Zürich,23:00,90",
        "from,to,departs,arrives,duration\nZürich,Bern,6:00,7:30,90m\nBern,Zürich,23:00,24:30:00,90m");
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void everySavedFormGivesTheSameRoute(String text) {
    SolveOptions json = SolveOptions.DEFAULT.withFormat("json");
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\ufeff")) {
        assertThat(Run.of((mark + text).getBytes(charset), json).output())
            .isEqualTo(Run.of(TABLE, "json").output());
      }
    }
  }

  @Test
  void aLegacyCodePageNeedsItsName() {
    byte[] legacy = TABLE.getBytes(ISO_8859_1);
    ReadOptions named = ReadOptions.DEFAULT.withEncoding(Charset.forName("windows-1252"));

    assertThat(Run.of(legacy, SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .startsWith("f:2: ")
        .contains("--encoding");
    assertThat(Run.of(legacy, SolveOptions.DEFAULT.withRead(named)))
        .isEqualTo(Run.solvedAs("1 d 30 min\n"));
  }

  @Test
  void baseStartAndTransferChangeTheTrip() {
    ReadOptions trip = ReadOptions.DEFAULT.withBase("bern").withStart(Duration.ofHours(23));

    assertThat(Run.of(TABLE, trip).output()).isEqualTo("8 h 30 min\n");
    assertThat(Run.of(TABLE, trip.withTransfer(Duration.ofHours(6))).output())
        .isEqualTo("1 d 8 h 30 min\n");
  }

  @Test
  void daysMakeATourForEachDayOfAWeek() {
    String weekly = "from,to,departure,duration,days\nA,B,9:00,1h,Mon Wed\nB,A,12:00,1h,Sat-Sun\n";

    assertThat(Run.of(weekly).output()).isEqualTo("12 d 13 h\n");
    assertThat(Run.of(weekly, "itinerary").output()).contains("day 13 Sat 13:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,departure/A,A,6:00                                   | f:1: the header has no column for arrival or duration
          from,origin,to,departure,arrival/A,A,A,6:00,7:00/A,B,B,6:00,7:00 | f:1: both 'from' and 'origin' could be
          from,to,departure,arrival/                                   | f:1: there are no tours
          from,to,departure,arrival/A,A,6.30,7:00                      | f:2: departure: '6.30' is not a time
          from,to,departure,arrival//A,,6:30,7:00                      | f:3: to: the cell is empty
          from,to,departure,arrival/A,A,6:00,6:00                      | f:2: the arrival 6:00 is not after
          from,to,departure,arrival/A,B,A,6:00,7:00                    | f:2: the row has 5 cells
          from,to,departure,arrival/A,A,6:00,7:00/"A,A,6:00,7:00       | f:3: a quoted cell is not closed
          from,to,departure,duration/A,A,6:00,90                       | f:2: duration: '90' is not a duration with a clear unit
          from,to,departure,arrival,duration/A,A,6:00,9:00,2h          | f:2: the arrival 9:00 and the duration 2h disagree for a departure at 6:00. To use only one
          from,to,departure,arrival,duration/A,B,6:00,8:30,2h/B,A,9:00,11:00,2h | f:3: the arrival and the duration agree here but not on line 2
          from,to,departure,arrival,days/A,A,6:00,7:00,Mon Wdn         | f:2: days: 'wdn' is not a day such as Mon, Mon-Fri, Sat Sun or daily (in 'Mon Wdn')
          dep,dep city,arr,arr city,t1,t2/AL,Alder,BI,Birch,6:00,7:00/BI,Birch,AL,Alder,9:00,10:00 | f:1: the header has no column for departure
          from,to,departure,arrival/A,A,1:00 PM,2:15                   | f:2: the departure 1:00 PM has AM or PM, but
          from,to,departure,arrival/A,A,08:00+01,11:00+02              | f:2: departure: '08:00+01' is not a time
          from,to,departure,duration (mm:ss)/A,A,6:00,1:30             | f:2: duration: '1:30' is not clear
          from,to,departure,arrival,days/A,A,6:00,9:00,S               | f:2: days: 's' is not a day
          """)
  void whatIsWrongOrUnclearGetsItsLineAndCause(String lines, String message) {
    assertThat(Run.of(lines.replace('/', '\n')).problems())
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void unbalancedCampsAreListedWithALikelyTypo() {
    assertThat(Run.of(TABLE.replace("Bern,Zürich", "Bren,Zürich")).problems())
        .hasSize(3)
        .contains("f:3: 'Bren' has 0 arrivals but 1 departure. Is 'Bren' a typo for 'Bern'?");
  }

  @Test
  void anUnconnectedGroupGetsItsLine() {
    assertThat(Run.of("from,to,departure,arrival\nA,A,6:00,7:00\nB,B,6:00,7:00").problems())
        .endsWith("f:3: no tour connects the group ['B'] with the base's group ['A'].");
  }

  @Test
  void aMistypedBaseGetsASuggestion() {
    assertThat(Run.of(TABLE, ReadOptions.DEFAULT.withBase("Zurich")).problems())
        .containsExactly("f: the base 'Zurich' is not a camp. Did you mean 'Zürich'?");
  }
}
