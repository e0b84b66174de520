package mountaintour.application.service.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import org.junit.jupiter.api.Test;

class ValidateServiceTest {
  @Test
  void problemsAreListedUpToTheLimit() throws Exception {
    List<TimetableReader.Draft> drafts = new ArrayList<>(List.of(Ports.sample(1, 4)));
    for (int line = 1; line <= 2 * ValidateUseCase.MAX_PROBLEMS; line++) {
      drafts.add(Ports.withoutRoute(line));
    }

    ValidateUseCase.Report report =
        UseCases.validate(Map.of("contest", Ports.readerOf(drafts)))
            .validate(InputStream.nullInputStream(), ReadOptions.DEFAULT);

    assertThat(report.cases()).isEqualTo(1);
    assertThat(report.problems()).hasSize(ValidateUseCase.MAX_PROBLEMS);
  }

  @Test
  void notesAndDetailsArePassedOnAndProblemsAreSortedByLine() throws Exception {
    TimetableReader reader =
        Ports.readerThat(
            listener -> {
              listener.note(new Note(0, "a choice"));
              listener.detail(new Note(0, "a detail"));
              listener.malformed(new Problem(9, "bad hour"));
              listener.found(Ports.withoutRoute(3));
            });
    List<Note> notes = new ArrayList<>();

    ValidateUseCase.Report report =
        UseCases.validate(Map.of("contest", reader))
            .validate(InputStream.nullInputStream(), ReadOptions.DEFAULT, notes::add);

    assertThat(notes).extracting(Note::message).containsExactly("a choice", "a detail");
    assertThat(report.problems()).extracting(Problem::line).containsExactly(3L, 9L);
  }

  @Test
  void aCaseIsValidOnlyIfTheQuestionFitsIt() throws Exception {
    TimetableReader reader = Ports.readerOf(List.of(Ports.missedByAMinute(), Ports.sample(2, 4)));

    ValidateUseCase.Report report =
        UseCases.validate(Map.of("contest", reader))
            .validate(
                InputStream.nullInputStream(), ReadOptions.DEFAULT, Ports.withShifts(), note -> {});

    assertThat(report.cases()).isEqualTo(1);
    assertThat(report.problems()).singleElement().asString().contains("case 2", "--shift");
  }
}
