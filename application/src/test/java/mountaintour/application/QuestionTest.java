package mountaintour.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuestionTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final List<UnaryOperator<Question.Builder>> OPTIONS =
      List.of(
          question -> question.fleet(true),
          question -> question.base("A"),
          question -> question.start(HOUR),
          question -> question.transfer(HOUR),
          question -> question.emptyRuns(EmptyRunOptions.NONE.withTours()),
          question -> question.per("A"),
          question -> question.within(0),
          question -> question.fleet(true).transferShare(10),
          question -> question.fleet(true).transferAt("A", HOUR),
          question -> question.fleet(true).once(true),
          question -> question.fleet(true).keepBlocks(true),
          question -> question.fleet(true).minimiseHours(Duration.ZERO),
          question -> question.fleet(true).shift(ShiftOptions.upTo(Duration.ofMinutes(2))),
          question -> question.fleet(true).depot("A"),
          question -> question.fleet(true).depotAt(new Position(1, 2)));

  @Test
  void everyOptionIsKeptAndChangesTheKey() {
    List<Question> questions = new ArrayList<>(List.of(Question.ROUTE));
    OPTIONS.forEach(option -> questions.add(option.apply(Question.builder()).build()));

    assertThat(questions)
        .doesNotHaveDuplicates()
        .allMatch(question -> question.toBuilder().build().equals(question));
    assertThat(questions).extracting(Question::key).doesNotHaveDuplicates();
    assertThat(
            Stream.of(Question.Builder.class.getMethods())
                .filter(method -> method.getReturnType() == Question.Builder.class))
        .as("a new option needs a line in this test")
        .hasSameSizeAs(OPTIONS);
  }

  @Test
  void aQuestionCanTakeItsBasicValuesFromTheOptions() {
    Question question =
        Question.builder()
            .fleet(true)
            .base("A")
            .start(HOUR)
            .transfer(HOUR.plus(HOUR))
            .emptyRuns(EmptyRunOptions.NONE.withTours())
            .per("B")
            .within(5)
            .build();

    assertThat(Question.ROUTE.with(ReadOptions.DEFAULT.withQuestion(question))).isEqualTo(question);
  }

  @Test
  void optionsThatAskSomethingElseAreNotOverriddenInSilence() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReadOptions.DEFAULT.withTransfer(HOUR).withQuestion(Question.FLEET));
  }

  @Test
  void optionsMayRepeatAPartOfTheQuestion() {
    Question question = Question.builder().fleet(true).transfer(HOUR).per("none").build();

    assertThat(ReadOptions.DEFAULT.withTransfer(HOUR).withQuestion(question))
        .isEqualTo(ReadOptions.DEFAULT.withQuestion(question));
  }

  @Test
  void aRouteCannotHaveTheRulesOfAFleet() {
    assertThatIllegalArgumentException().isThrownBy(Question.builder().depot("A")::build);
    assertThatIllegalArgumentException()
        .isThrownBy(Question.builder().shift(ShiftOptions.upTo(Duration.ofMinutes(1)))::build);
  }

  @Test
  void theLongerOfTwoTurnsAtOneCampIsKept() {
    Question question =
        Question.FLEET.toBuilder().transferAt("A", HOUR).transferAt("A", Duration.ZERO).build();

    assertThat(question.transfersAtCamps()).containsEntry("A", HOUR);
  }

  @Test
  void aShareOfMoreThanTenTimesTheTourIsRejected() {
    assertThatIllegalArgumentException().isThrownBy(() -> Question.builder().transferShare(1001));
  }

  @Test
  void aBuilderThatGoesOnLeavesItsQuestionAsItWas() {
    Question.Builder builder = Question.builder();
    Question built = builder.build();
    builder.fleet(true);

    assertThat(built.isFleet()).isFalse();
  }
}
