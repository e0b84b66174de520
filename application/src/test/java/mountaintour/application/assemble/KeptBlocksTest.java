package mountaintour.application.assemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Fleet;
import org.junit.jupiter.api.Test;

class KeptBlocksTest {
  private static final long HOUR = Drafts.HOUR;
  private static final Question KEEP =
      Question.FLEET.toBuilder().keepBlocks(true).transfer(Duration.ofMinutes(5)).build();

  private final List<Note> notes = new ArrayList<>();
  private TimetableDraft draft = Drafts.of(new NamedStops());

  @Test
  void theTripsOfABlockAreLinkedInOrderOfTimeWithoutATurn() throws InputException {
    trip("x", 9);
    trip("x", 8);

    Case built = build();

    assertThat(built.timetable().linkedTo(1)).hasValue(0);
    assertThat(Fleet.of(built.timetable()).vehicles()).isEqualTo(1);
    assertThat(built.names().blockId(0)).isEqualTo("x");
    assertThat(notes).isEmpty();
  }

  @Test
  void oneVehicleMayRunSeveralBlocksAndTripsWithoutAnId() throws InputException {
    trip("x", 6);
    trip("", 8);
    trip("y", 10);

    assertThat(Fleet.of(build().timetable()).vehicles()).isEqualTo(1);
  }

  @Test
  void noOtherTripFillsAGapInABlock() throws InputException {
    trip("x", 6);
    trip("", 8);
    trip("x", 10);

    assertThat(Fleet.of(build().timetable()).vehicles()).isEqualTo(2);
  }

  @Test
  void aBlockThatCannotBeRunIsSplitWithAWarning() throws InputException {
    trip("x", 8);
    draft.add(2, "", "Far", "A", HOUR, 10 * HOUR);
    draft.tagLast(Tag.BLOCK, "x");

    assertThat(Fleet.of(build().timetable()).vehicles()).isEqualTo(2);
    assertThat(notes)
        .singleElement()
        .satisfies(
            note ->
                assertThat(note.in("f"))
                    .startsWith("f:2: warning: split 1 block that one vehicle cannot run: 'x'")
                    .contains("from 'Far' 1 h after the trip on line 1 reaches 'A'"));
  }

  @Test
  void theWarningNamesAnOverlapOrAnotherPartAsTheCause() throws InputException {
    trip("x", 8);
    trip("x", 8);
    build();
    draft.tagLast(Tag.PART, "tram");
    build();

    assertThat(notes)
        .extracting(Note::message)
        .anyMatch(message -> message.contains("leaves 1 h before the trip on line 1 arrives"))
        .anyMatch(message -> message.contains("is in another part"));
  }

  @Test
  void aTripOnAFrequencyIsInNoBlock() throws InputException {
    draft.add(1, "", "A", "A", HOUR, 8 * HOUR, 12 * HOUR);
    draft.tagLast(Tag.BLOCK, "x");

    Case built = build();

    assertThat(built.timetable().linkedTo(0)).isEmpty();
    assertThat(built.names().blockId(0)).isEmpty();
  }

  @Test
  void aBlockWinsOverALinkThatWouldBreakIt() throws InputException {
    trip("x", 6);
    trip("x", 8);
    trip("x", 12);
    trip("", 10);
    draft.addLink(new EntryLink(0, 1, "links", 2));
    draft.addLink(new EntryLink(1, 3, "links", 3));

    assertThat(build().timetable().linkedTo(1)).hasValue(2);
    assertThat(notes)
        .singleElement()
        .satisfies(
            note ->
                assertThat(note.in("f")).startsWith("f:3: warning: links: this link would break"));
  }

  @Test
  void eachServiceDayOfAWeekHasItsOwnBlockWhichMayPassMidnight() throws InputException {
    draft = new TimetableDraft(/* weekly= */ true, new NamedStops(), 0);
    for (long hour : new long[] {8, 25}) {
      draft.addOnDays(
          1, "", "A", "A", HOUR, List.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY), hour * HOUR);
      draft.tagLast(Tag.BLOCK, "x");
    }

    Case built = build();

    assertThat(built.timetable().linkedTo(0)).hasValue(2);
    assertThat(built.timetable().linkedTo(1)).hasValue(3);
    assertThat(built.timetable().linkedTo(2)).isEmpty();
  }

  @Test
  void aPlugInsBlockLastsAsLongAsItsId() throws InputException {
    NamedTours tours = NamedTours.weekly(ReadOptions.DEFAULT.withQuestion(KEEP));
    for (int hour : new int[] {23, 25}) {
      tours.add(1, "", "A", "A", Duration.ofHours(hour), Duration.ofHours(1));
      tours.putLastInBlock("night");
    }

    assertThat(tours.build().timetable().linkedTo(0)).hasValue(1);
  }

  private void trip(String block, int hour) throws InputException {
    draft.add(draft.entryCount() + 1, "", "A", "A", HOUR, hour * HOUR);
    draft.tagLast(Tag.BLOCK, block);
  }

  private Case build() throws InputException {
    return CaseAssembler.assemble(draft, KEEP, notes::add);
  }
}
