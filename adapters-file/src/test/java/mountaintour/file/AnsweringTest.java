package mountaintour.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.ShiftOptions;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnsweringTest {
  private static final Path FEED = Path.of("../examples/coast-feed");
  private static final String GOOD = "2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n";
  private static final String UNBALANCED = "2\n2 1 5\n2 0 3\n2 4 4\n1 6 3\n";
  private static final String MALFORMED = "2\n2 1 x\n2 0 3\n1 4 4\n1 6 3\n";

  private final List<SolvedCase> answers = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  @Test
  void shiftsSaveAVehicleInAZippedFeedAsTheyDoInItsFolder() throws IOException, InputException {
    Question question =
        Question.builder()
            .fleet(true)
            .transfer(Duration.ofMinutes(5))
            .shift(ShiftOptions.upTo(Duration.ofMinutes(2)))
            .build();

    answer(zip(FEED), question);

    assertThat(events).containsExactly("case 1");
    assertThat(answers.get(0).fleet().vehicles()).isEqualTo(10);
    assertThat(answers.get(0).shifted()).isPresent();
    assertThat(notes).anyMatch(note -> note.message().contains("2027-01-04"));
    assertThat(MountainTour.create().ask(FEED, ReadOptions.DEFAULT, question, note -> {}))
        .extracting(SolvedCase::fleet)
        .containsExactly(answers.get(0).fleet());
  }

  @Test
  void badCasesLoseNoGoodOne() throws IOException {
    answer(("5\n" + GOOD + UNBALANCED + GOOD + MALFORMED + GOOD).getBytes(UTF_8), Question.ROUTE);

    assertThat(events)
        .containsExactly("case 1", "problem at line 7", "case 3", "problem at line 18", "case 5");
    assertThat(answers).allMatch(answer -> answer.solution().total() == 32);
  }

  @Test
  void anInputThatEndsEarlyKeepsItsEarlierAnswers() throws IOException {
    answer(("2\n" + GOOD).getBytes(UTF_8), Question.ROUTE);

    assertThat(events).containsExactly("case 1", "problem at line 6");
  }

  @Test
  void askThrowsIfAnyCaseIsBad(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("1.in"), "2\n" + GOOD + UNBALANCED);

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(
            () -> MountainTour.create().ask(file, ReadOptions.DEFAULT, Question.ROUTE, notes::add));
  }

  private void answer(byte[] input, Question question) throws IOException {
    AnswerUseCase.Listener listener =
        new AnswerUseCase.Listener() {
          @Override
          public void solved(SolvedCase answer) {
            answers.add(answer);
            events.add("case " + answer.solved().number());
          }

          @Override
          public void problem(Problem problem) {
            events.add("problem at line " + problem.line());
          }

          @Override
          public void note(Note note) {
            notes.add(note);
          }
        };
    MountainTour.create()
        .answering()
        .answer(new ByteArrayInputStream(input), ReadOptions.DEFAULT, question, listener);
  }

  private static byte[] zip(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }
}
