package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourSanityCheckTest {
  private final TimetableDraft draft = Drafts.of(new NamedStops());

  @ParameterizedTest
  @CsvSource({"4, 2, 50", "100, 10, 10", "100000, 50000, 50", "100000, 99999, 100"})
  void manyCopiesGetAWarning(int tours, int copies, int percent) throws InputException {
    addTours(tours, copies);

    assertThat(warnings(Question.FLEET))
        .singleElement()
        .extracting(Note::message)
        .asString()
        .contains("exact copies")
        .satisfies(
            message ->
                assertThat(Integer.parseInt(message.split("[ %]", -1)[1]))
                    .isBetween(percent - 2, percent + 2));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "100, 9", "100000, 3000"})
  void aFewCopiesGetNone(int tours, int copies) throws InputException {
    addTours(tours, copies);

    assertThat(warnings(Question.FLEET)).isEmpty();
  }

  @Test
  void toursOfDifferentRoutesAreNoCopies() throws InputException {
    for (String route : List.of("1", "2", "3")) {
      Drafts.add(draft, "A", "A", Tag.FEED_ROUTE, route);
    }

    assertThat(warnings(Question.FLEET)).isEmpty();
  }

  @Test
  void endsThatNeverMeetGetAWarningUnlessRunsJoinThem() throws InputException {
    Drafts.add(draft, "OSL", "Bergen");
    assertThat(warnings(Question.FLEET)).isEmpty();

    Drafts.add(draft, "BGO", "Oslo");
    assertThat(warnings(Question.FLEET))
        .singleElement()
        .extracting(Note::message)
        .asString()
        .contains("'OSL'", "'Bergen'", "different kinds of name");

    EmptyRunOptions runs =
        EmptyRunOptions.NONE.withTable(
            List.of(new EmptyRunOptions.Row("OSL", "Oslo", Duration.ofMinutes(40))));
    assertThat(warnings(Question.FLEET.toBuilder().emptyRuns(runs).build())).isEmpty();
  }

  private void addTours(int tours, int copies) throws InputException {
    for (int tour = 0; tour < tours; tour++) {
      int original = tour % (tours - copies);
      draft.add(tour + 1, "", "A", "A", 60 + original / 1000, original % 1000 * 60L);
    }
  }

  private List<Note> warnings(Question question) {
    return new PendingCase(draft, ReadOptions.DEFAULT.withQuestion(question))
        .notes().stream().filter(Note::isWarning).toList();
  }

  @Test
  void toursADayApartAreCopiesOnlyInARepeatingDay() throws InputException {
    for (int hour : List.of(1, 25, 2, 26)) {
      draft.add(draft.entryCount() + 1, "", "A", "A", 60, hour * Drafts.HOUR);
    }

    assertThat(warnings(Question.FLEET))
        .singleElement()
        .asString()
        .contains("repeats line 1, as 24:30");
    assertThat(warnings(Question.FLEET.toBuilder().once(true).build())).isEmpty();
  }
}
