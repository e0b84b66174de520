package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mountaintour.domain.NoRouteException;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class ReadOptionsTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final EmptyRunOptions RUNS = EmptyRunOptions.NONE.withTours();
  private static final Question BASIC =
      Question.builder()
          .fleet(true)
          .base("A")
          .start(HOUR)
          .transfer(HOUR.plus(HOUR))
          .emptyRuns(RUNS)
          .per("agency")
          .within(5)
          .build();
  private static final Question WHOLE =
      BASIC.toBuilder()
          .depot("Yard")
          .transferShare(10)
          .transferAt("A", HOUR)
          .shift(ShiftOptions.upTo(Duration.ofMinutes(2)))
          .build();

  @Test
  void theWholeQuestionSurvivesChangesToTheOtherOptions() {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withQuestion(WHOLE)
            .withFormat("csv")
            .withEncoding(StandardCharsets.UTF_16)
            .withStrict(true)
            .withFileName("a.csv");

    assertThat(options.question()).isEqualTo(WHOLE);
    assertThat(options.format()).hasValue("csv");
    assertThat(options.encoding()).hasValue(StandardCharsets.UTF_16);
    assertThat(options.strict()).isTrue();
    assertThat(options.fileName()).isEqualTo("a.csv");
  }

  @Test
  void changingOneValueOfTheQuestionKeepsTheOthers() {
    ReadOptions options = ReadOptions.DEFAULT.withQuestion(WHOLE).withBase("B").withFleet(true);

    assertThat(options.question()).isEqualTo(WHOLE.toBuilder().base("B").build());
  }

  @Test
  void askingForARouteDropsTheRulesThatOnlyAFleetCanHave() {
    assertThat(ReadOptions.DEFAULT.withQuestion(WHOLE).withFleet(false).question())
        .isEqualTo(BASIC.toBuilder().fleet(false).build());
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedAccessorsGiveTheValuesOfTheQuestion() {
    ReadOptions options = ReadOptions.DEFAULT.withQuestion(WHOLE);

    assertThat(options.fleet()).isTrue();
    assertThat(options.base()).hasValue("A");
    assertThat(options.start()).isEqualTo(HOUR);
    assertThat(options.transfer()).isEqualTo(HOUR.plus(HOUR));
    assertThat(options.emptyRuns()).isEqualTo(RUNS);
    assertThat(options.selection().per()).hasValue("agency");
    assertThat(options.selection().within()).hasValue(5);
  }

  @Test
  void theConstructorsOfEarlierReleasesBuildTheQuestion() {
    Selection selection = Selection.builder().per("agency").within(5).build();

    assertThat(
            new ReadOptions(
                Optional.empty(),
                Optional.empty(),
                Optional.of("A"),
                HOUR,
                HOUR.plus(HOUR),
                false,
                selection,
                RUNS,
                true))
        .isEqualTo(ReadOptions.DEFAULT.withQuestion(BASIC));
    assertThat(
            new ReadOptions(
                Optional.empty(), Optional.empty(), Optional.empty(), HOUR, Duration.ZERO, true))
        .isEqualTo(ReadOptions.DEFAULT.withStart(HOUR).withStrict(true));
  }

  @Test
  void aSelectionReplacesPerAndWithinButNothingElseOfTheQuestion() {
    Question question =
        ReadOptions.DEFAULT
            .withQuestion(WHOLE)
            .withSelection(Selection.builder().per("route").build())
            .question();

    assertThat(question.per()).hasValue("route");
    assertThat(question.within()).isEmpty();
    assertThat(question.depots()).containsExactly("Yard");
  }

  @Test
  void aQuestionThatContradictsAnyValueAlreadySetIsRejected() {
    ReadOptions none = ReadOptions.DEFAULT;
    for (ReadOptions options :
        List.of(
            none.withFleet(true),
            none.withBase("B"),
            none.withStart(HOUR),
            none.withTransfer(HOUR),
            none.withEmptyRuns(RUNS),
            none.withSelection(Selection.builder().per("mode").build()),
            none.withSelection(Selection.builder().within(1).build()))) {
      assertThatIllegalArgumentException()
          .as(options.toString())
          .isThrownBy(() -> options.withQuestion(Question.ROUTE));
    }
  }

  @Test
  void theStartMustLieWithinAWeekAndTheTransferMustNotBeNegative() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReadOptions.DEFAULT.withStart(Duration.ofDays(7)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReadOptions.DEFAULT.withTransfer(HOUR.negated()));
  }

  @Test
  void theAdviceForAMissingRouteContinuesTheReadersMessage() {
    NoRouteException failure =
        catchThrowableOfType(
            NoRouteException.class, () -> Timetable.builder(24).tour(0, 1, 0, 1).build());

    assertThat(ReadOptions.DEFAULT.advice(failure)).startsWith(". ").endsWith("--empty-runs tours");
    assertThat(ReadOptions.DEFAULT.withEmptyRuns(RUNS).advice(failure)).contains("more empty runs");
  }

  @Test
  void solvingAsksTheQuestionOfTheReadOptionsUnlessGivenAnother() {
    SolveOptions options = SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withQuestion(WHOLE));

    assertThat(options.question()).isEqualTo(WHOLE);
    assertThat(options.withQuestion(BASIC).question()).isEqualTo(BASIC);
    assertThatIllegalArgumentException().isThrownBy(() -> options.withWorkLimit(-1));
  }
}
