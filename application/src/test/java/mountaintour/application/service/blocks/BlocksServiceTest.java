package mountaintour.application.service.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.in.AssignBlocksUseCase.DayFigures;
import mountaintour.application.port.in.AssignBlocksUseCase.Request;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.report.NotesAndProgress;
import mountaintour.domain.Fleet;
import mountaintour.domain.blocks.ListedTrip;
import org.junit.jupiter.api.Test;

class BlocksServiceTest {
  private static final long HOUR = 3600;
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final DayType WEEKDAY = new DayType(1, List.of(MONDAY, MONDAY.plusDays(1)));
  private static final DayType SUNDAY = new DayType(2, List.of(MONDAY.plusDays(6)));

  private final FakeFeed feed = new FakeFeed();
  private final List<Note> notes = new ArrayList<>();

  /** Runs out, up, down and back on weekdays, and only out and back on Sundays. */
  private static final class FakeFeed implements FeedEditor.OpenFeed {
    final Map<String, String> ownIds = new HashMap<>();
    final List<ListedTrip> extraTrips = new ArrayList<>();
    final List<EntryLink> weekdayLinks = new ArrayList<>();
    Map<String, String> writtenIds;
    boolean closed;

    @Override
    public List<ListedTrip> trips() {
      List<ListedTrip> trips = new ArrayList<>(extraTrips);
      for (String id : List.of("out", "up", "down", "back")) {
        trips.add(new ListedTrip(id, ownIds.getOrDefault(id, ""), true, false));
      }
      return trips;
    }

    @Override
    public List<DayType> dayTypes() {
      return List.of(WEEKDAY, SUNDAY);
    }

    @Override
    public TimetableDraft draft(DayType dayType) throws InputException {
      TimetableDraft draft = new TimetableDraft(/* weekly= */ false, new NamedStops(), 0);
      draft.add(1, "out", "Base", "Ridge", HOUR, 6 * HOUR);
      draft.add(2, "back", "Ridge", "Base", HOUR, 12 * HOUR);
      if (dayType.equals(WEEKDAY)) {
        draft.add(3, "up", "Ridge", "Peak", HOUR, 8 * HOUR);
        draft.add(4, "down", "Peak", "Ridge", HOUR, 10 * HOUR);
        weekdayLinks.forEach(draft::addLink);
      }
      return draft;
    }

    @Override
    public void copy(Map<String, String> blockIds, OutputStream output) {
      writtenIds = blockIds;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  private List<DayFigures> assign() throws IOException, InputException {
    return assign(Question.FLEET, /* replace= */ false, Fleet::of);
  }

  private List<DayFigures> assign(Question question, boolean replace, FindFleetUseCase fleets)
      throws IOException, InputException {
    return new BlocksService((zip, options, whole, listener) -> feed, fleets)
        .assign(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new Request(ReadOptions.DEFAULT, question, replace),
            notes::add);
  }

  @Test
  void theFeedIsCopiedWithTheNewIdsAndEachDayTypeGetsItsFigures() throws Exception {
    assertThat(assign())
        .containsExactly(
            new DayFigures(WEEKDAY.dates(), 1, 1, 1), new DayFigures(SUNDAY.dates(), 1, 1, 1));
    assertThat(feed.writtenIds).isEqualTo(Map.of("out", "1", "up", "1", "down", "1", "back", "1"));
    assertThat(notes).isEmpty();
    assertThat(feed.closed).isTrue();
  }

  @Test
  void notesCountTheTripsThatKeepTheirIdsAndThoseOnAFrequency() throws Exception {
    feed.ownIds.putAll(Map.of("out", "K", "back", "K"));
    feed.extraTrips.add(new ListedTrip("shuttle", "", true, /* isOnFrequency= */ true));

    assertThat(assign().get(0)).isEqualTo(new DayFigures(WEEKDAY.dates(), 2, 2, 1));
    assertThat(notes)
        .filteredOn(note -> !note.isWarning())
        .extracting(Note::message)
        .containsExactly(
            "kept the block_id of 2 trips. Use --replace to give new ones.",
            "gave no block_id to 1 trip on a frequency, since one id cannot stand for several"
                + " vehicles");
  }

  @Test
  void replacingGivesNewIdsToTripsThatHaveOne() throws Exception {
    feed.ownIds.put("out", "K");

    assign(Question.FLEET, /* replace= */ true, Fleet::of);

    assertThat(feed.writtenIds).containsEntry("out", "1");
    assertThat(notes).isEmpty();
  }

  @Test
  void aWarningNamesAKeptBlockThatCannotBeRun() throws Exception {
    feed.ownIds.putAll(Map.of("out", "K", "down", "K"));

    assign();

    assertThat(warnings()).singleElement().asString().contains("kept 1 block", "such as 'K'");
  }

  @Test
  void aWarningNamesLinkedTripsThatGetDifferentIds() throws Exception {
    feed.ownIds.put("out", "K");
    feed.weekdayLinks.add(new EntryLink(0, 2, "transfers.txt", 2));

    assign();

    assertThat(warnings()).singleElement().asString().contains("1 pair", "'out' and 'up'");
  }

  @Test
  void aNoteAboutOneDayTypeNamesItAndIsGivenOnce() throws Exception {
    feed.weekdayLinks.add(new EntryLink(0, 3, "transfers.txt", 2)); // "down" leaves another camp

    assign();

    assertThat(warnings()).singleElement().asString().startsWith(WEEKDAY.describe());
  }

  @Test
  void aBlockOutOfReachOfTheDepotIsRefusedWithItsDayTypeAndCamp() {
    feed.ownIds.putAll(Map.of("out", "K", "back", "K"));
    Question question = Question.FLEET.toBuilder().depot("Base").build();

    assertThatThrownBy(() -> assign(question, /* replace= */ false, Fleet::of))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(WEEKDAY.describe() + ": a block begins or ends at 'Ridge'");
    assertThat(feed.writtenIds).isNull();
    assertThat(feed.closed).isTrue();
  }

  @Test
  void aDayThatCannotBeAssembledIsRefusedWithItsDayType() {
    Question question = Question.FLEET.toBuilder().depot("Nowhere").build();

    assertThatThrownBy(() -> assign(question, /* replace= */ false, Fleet::of))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(WEEKDAY.describe(), "'Nowhere'");
  }

  @Test
  void aStoppedSearchEndsAsAnInterruptionAndWritesNothing() {
    FindFleetUseCase stopped = timetable -> Fleet.of(timetable, () -> true);

    assertThatThrownBy(() -> assign(Question.FLEET, /* replace= */ false, stopped))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(feed.writtenIds).isNull();
  }

  private List<String> warnings() {
    return notes.stream().filter(Note::isWarning).map(Note::message).toList();
  }

  @Test
  void aWarningNamesTheDayTypeOnWhichTheIdsNeedTooManyVehicles() throws Exception {
    feed.ownIds.putAll(Map.of("out", "K", "back", "K"));

    assign();

    assertThat(warnings())
        .singleElement()
        .asString()
        .startsWith(WEEKDAY.describe() + ": the ids need over 10%");
  }

  @Test
  void aReceiverOfNotesCanAskForProgress() throws Exception {
    List<String> stages = new ArrayList<>();

    new BlocksService((zip, options, whole, listener) -> feed, Fleet::of)
        .assign(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new Request(ReadOptions.DEFAULT, Question.FLEET, /* replace= */ false),
            new NotesAndProgress(notes::add, stages::add));

    assertThat(stages).startsWith("solving case 1 of 2, pass 1", "solving case 2 of 2, pass 1");
  }
}
