package mountaintour.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same two tours, as a table and as contest input, read for a question with fleet rules. */
class ReadingWithAQuestionTest {
  private static final String TABLE =
      "from,to,departure,arrival\n1,1,08:00,09:00\n1,1,10:00,11:00\n";
  private static final String CONTEST = "1\n1\n1 8 1\n1 10 1\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {TABLE, CONTEST})
  void optionsThatCarryAQuestionKeepItsDepots(String input) throws Exception {
    Timetable timetable = read(input, Question.FLEET.toBuilder().depot("1").build());

    assertThat(timetable.depots()).containsExactly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {TABLE, CONTEST})
  void optionsThatCarryAQuestionKeepItsTurnRules(String input) throws Exception {
    Question atCamp = Question.FLEET.toBuilder().transferAt("1", Duration.ofHours(2)).build();
    Question share = Question.FLEET.toBuilder().transferShare(200).build();

    assertThat(Fleet.of(read(input, Question.FLEET)).vehicles()).isEqualTo(1);
    assertThat(Fleet.of(read(input, atCamp)).vehicles()).isEqualTo(2);
    assertThat(Fleet.of(read(input, share)).vehicles()).isEqualTo(2);
  }

  /** Also checks that reading gives the timetable that {@code ask} solves. */
  private Timetable read(String input, Question question) throws Exception {
    Path file = Files.writeString(folder.resolve("tours"), input);
    MountainTour tool = MountainTour.create();
    Timetable timetable =
        tool.read(file, ReadOptions.DEFAULT.withQuestion(question), note -> {}).get(0).timetable();

    assertThat(Fleet.of(timetable))
        .isEqualTo(tool.ask(file, ReadOptions.DEFAULT, question, note -> {}).get(0).fleet());
    return timetable;
  }
}
