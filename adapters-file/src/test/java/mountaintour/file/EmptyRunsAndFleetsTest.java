package mountaintour.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two tours from A to B overlap, so each needs a vehicle, and each vehicle a run back. */
class EmptyRunsAndFleetsTest {
  private static final String TABLE =
      "name,from,to,departure,arrival\nx,A,B,6:00,7:00\ny,A,B,6:30,8:00\n";
  private static final ReadOptions RUNS =
      ReadOptions.DEFAULT.withEmptyRuns(EmptyRunOptions.NONE.withTours());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      text      | with 2 h of empty runs
      itinerary | day 1 08:00  day 1 09:00  empty run  B     A
      itinerary | empty runs     2 h
      json      | "emptyRunning":7200,"route":[{"tour":2,
      json      | "emptyRun":{"from":"B","to":"A","wait":0,"depart":28800,"arrive":32400}}],"finalEmptyRun":{
      csv       | 1,,,,B,A,1,08:00,1,09:00,second,0,28800,32400,115200,115200,true,empty run
      html      | <i class="run" style="left:33.33%;width:4.17%"
      """)
  void everyFormatShowsARoutesRuns(String format, String part) {
    assertThat(output(TABLE, RUNS, format)).contains(part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      text      | 2 vehicles
      itinerary | At 06:00, when the blocks begin
      itinerary | most under way  2 tours at once
      json      | {"case":1,"unit":"second","vehicles":2,"emptyRunning":7200,"rotations":[{"vehicles":
      csv       | ,2,2,y,A,B,1,06:30,1,08:00,second,
      html      | <b>2</b> <bdi>A</bdi>
      html      | Empty runs go as quickly as a tour.
      """)
  void everyFormatShowsAFleet(String format, String part) {
    assertThat(output(TABLE, RUNS.withFleet(true), format)).contains(part);
  }

  @Test
  void aContestCasesFleetIsANumber() {
    assertThat(output(Run.SAMPLE, ReadOptions.DEFAULT.withFleet(true), "text"))
        .isEqualTo("Case #1: 2\nCase #2: 8\n");
  }

  @Test
  void contestInputMayHaveRunsOfWholeHours() {
    String oneWay = "1\n2\n2 0 1\n2 2 1\n2 4 1\n2 6 1\n";
    EmptyRunOptions halfAnHour =
        EmptyRunOptions.NONE.withTable(
            List.of(new EmptyRunOptions.Row("1", "2", Duration.ofMinutes(30))));

    assertThat(output(oneWay, RUNS, "text")).isEqualTo("Case #1: 8\n");
    assertThat(Run.of(oneWay, RUNS.withEmptyRuns(halfAnHour)).problems())
        .singleElement()
        .asString()
        .contains("whole number of hours");
  }

  @Test
  void bothPagesShowACityOf150WholeAndSayWhatALargerOneLacks() {
    String city = "from,to,departure,arrival\n" + "A,A,6:00,7:00\n".repeat(150);
    String larger = city + "A,A,6:00,7:00\n".repeat(200);

    assertThat(output(city, RUNS, "html")).contains("Day 150<").doesNotContain("left out");
    assertThat(output(city, RUNS.withFleet(true), "html"))
        .contains("Block 150<")
        .doesNotContain("left out");
    assertThat(output(larger, RUNS, "html")).contains("Days after day 200, of 350, are left out");
    assertThat(output(larger, RUNS.withFleet(true), "html"))
        .contains("All but 300 of the 350 blocks are left out");
  }

  @Test
  void aRunToACampThatNoContestCaseHasGetsOneNote() {
    EmptyRunOptions typo =
        EmptyRunOptions.NONE.withTable(
            List.of(new EmptyRunOptions.Row("1", "22", Duration.ofHours(1))));

    assertThat(Run.of(Run.SAMPLE, RUNS.withEmptyRuns(typo)).notes())
        .containsExactly(
            "f:2: note: case 1: no tour uses '22' in the table of empty runs. Runs only pass through such places.");
  }

  @Test
  void anInputWithoutPositionsUsesTheOtherKindOfRun() {
    ReadOptions both = RUNS.withEmptyRuns(RUNS.question().emptyRuns().withSpeed(25));

    for (String input : List.of(TABLE, Run.SAMPLE)) {
      Run run = Run.of(input, both);
      assertThat(run.output()).isNotEmpty().isEqualTo(Run.of(input, RUNS).output());
      assertThat(run.notes())
          .singleElement()
          .asString()
          .contains("speed of empty runs is not used");
    }
  }

  @Test
  void aContestCaseWithTooManyCampsForRunsIsRefusedBeforeItsTours() {
    assertThat(Run.of("1\n1000000\n2 0 1\n", RUNS).problems())
        .first()
        .asString()
        .isEqualTo("f:2: case 1: there are 1000000 camps. With empty runs, the limit is 5000.");
  }

  @Test
  void contestInputWithADepotStillNotesThePlacesThatRunsOnlyPassThrough() {
    EmptyRunOptions runs =
        EmptyRunOptions.NONE.withTable(
            List.of(
                new EmptyRunOptions.Row("Yard", "1", Duration.ofHours(1)),
                new EmptyRunOptions.Row("1", "Fork", Duration.ofHours(1)),
                new EmptyRunOptions.Row("Fork", "2", Duration.ofHours(1))));
    Question question = Question.FLEET.toBuilder().emptyRuns(runs).depot("Yard").build();

    Run run =
        Run.of("1\n2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n", ReadOptions.DEFAULT.withQuestion(question));

    assertThat(run.problems()).isEmpty();
    assertThat(run.notes())
        .singleElement()
        .asString()
        .contains("no tour uses 'Fork'")
        .doesNotContain("Yard");
  }

  @Test
  void contestInputShowsADepotThatIsGivenAsAPositionByItsName() {
    EmptyRunOptions runs =
        EmptyRunOptions.NONE.withTable(
            List.of(new EmptyRunOptions.Row("Depot", "1", Duration.ofHours(1))));
    Question question =
        Question.FLEET.toBuilder().emptyRuns(runs).depotAt(new Position(47.1, 8.2)).build();

    String itinerary =
        output(
            "1\n2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n",
            ReadOptions.DEFAULT.withQuestion(question),
            "itinerary");

    assertThat(itinerary).containsPattern("empty run +Depot +1");
  }

  private static String output(String input, ReadOptions read, String format) {
    return Run.of(input.getBytes(UTF_8), SolveOptions.DEFAULT.withRead(read).withFormat(format))
        .output();
  }

  @Test
  void aTableWithTooManyCampsForRunsIsRefusedAtTheRowThatPassesTheLimit() {
    String table =
        IntStream.range(0, 6000)
            .mapToObj(camp -> "c" + camp + ",c" + (camp + 1) + ",6:00,7:00\n")
            .collect(Collectors.joining("", "from,to,dep,arr\n", ""));

    assertThat(Run.of(table, RUNS).problems())
        .containsExactly(
            "f:5001: there are more than 5000 camps. With empty runs, the limit is 5000.");
  }
}
