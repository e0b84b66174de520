package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedToursTest {
  private static final Question QUESTION =
      Question.FLEET.toBuilder()
          .transfer(Duration.ofMinutes(5))
          .emptyRuns(EmptyRunOptions.NONE.withTours())
          .build();

  private final List<Note> notes = new ArrayList<>();
  private TimetableDraft draft = Drafts.of(new NamedStops());

  @Test
  void linkedEntriesGetOneVehicleAndNoTurnHoweverOftenTheLinkIsListed() throws InputException {
    add("A", "B", 8);
    add("B", "A", 9);
    link(0, 1);
    link(0, 1);

    assertThat(Fleet.of(build(QUESTION)).vehicles()).isEqualTo(1);
    assertThat(notes).isEmpty();
  }

  @Test
  void aLinkIntoTheNextDaysServiceHoldsUnlessTheDayRunsOnce() throws InputException {
    add("A", "B", 23);
    add("B", "A", 1);
    link(0, 1);

    assertThat(build(QUESTION).linkedTo(0)).hasValue(1);
    assertThat(notes).isEmpty();
    assertThat(build(QUESTION.toBuilder().once(true).build()).linkedTo(0)).isEmpty();
    assertThat(notes).singleElement().asString().contains("would lead into the next day");
  }

  @Test
  void inAWeekEachDaysToursAreLinked() throws InputException {
    draft = new TimetableDraft(/* weekly= */ true, new NamedStops(), 0);
    add("A", "B", 8, 32, 56);
    add("B", "A", 9, 57);
    link(0, 1);

    Timetable timetable = build(QUESTION);

    assertThat(List.of(0, 1, 2))
        .extracting(tour -> timetable.linkedTo(tour).orElse(-1))
        .containsExactly(3, -1, 4);
  }

  @Test
  void aTrainThatSplitsGetsAWarningAndNoLink() throws InputException {
    add("A", "B", 8);
    add("B", "A", 9);
    add("B", "C", 9);
    link(0, 1);
    link(0, 2);

    assertThat(build(QUESTION).linkedTo(0)).isEmpty();
    assertThat(notes)
        .singleElement()
        .extracting(note -> note.in("f"))
        .asString()
        .startsWith("f:11: warning: links: this link and 1 more would split or join");
  }

  @ParameterizedTest
  @CsvSource({"B, 8", "A, 9"})
  void aLinkThatCannotBeRunGetsAWarning(String nextLeavesFrom, int hour) throws InputException {
    add("A", "B", 8);
    add(nextLeavesFrom, "C", hour);
    link(0, 1);

    assertThat(build(QUESTION).linkedTo(0)).isEmpty();
    assertThat(notes)
        .singleElement()
        .extracting(note -> note.in("f"))
        .asString()
        .startsWith("f:11: warning: links: this link cannot be run");
  }

  private void add(String from, String to, long... hours) throws InputException {
    draft.add(
        draft.entryCount() + 1,
        "",
        from,
        to,
        Drafts.HOUR,
        Arrays.stream(hours).map(hour -> hour * Drafts.HOUR).toArray());
  }

  private void link(int from, int to) {
    draft.addLink(new EntryLink(from, to, "links", 10 + to));
  }

  private Timetable build(Question question) throws InputException {
    return CaseAssembler.assemble(draft, question, notes::add).timetable();
  }
}
