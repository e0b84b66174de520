package mountaintour.application.service.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.port.in.ReadUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

/** What the application does for a reader that only fills a {@link NamedTours}. */
class PlugInReaderTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private final List<String> notes = new ArrayList<>();
  private Set<Selection.Choice> choices = Set.of();
  private Consumer<NamedTours> moreFacts = tours -> {};

  @Test
  void byDefaultItsPartsAndCampsAreKept() throws Exception {
    Timetable timetable = read(Question.FLEET.toBuilder()).timetable();

    assertThat(List.of(timetable.part(0), timetable.part(1))).containsExactly("bus", "ferry");
    assertThat(timetable.camps()).isEqualTo(2);
    assertThat(notes).isEmpty();
  }

  @Test
  void itGetsPerNoneAndWithin() throws Exception {
    Timetable timetable = read(Question.FLEET.toBuilder().per("none").within(200)).timetable();

    assertThat(Fleet.of(timetable).vehicles()).isEqualTo(1);
    assertThat(notes).isEmpty();
  }

  @Test
  void aChoiceThatItsFactsDoNotServeGetsANote() throws Exception {
    assertThat(read(Question.FLEET.toBuilder().per("agency")).timetable().part(1))
        .isEqualTo("ferry");
    assertThat(notes)
        .containsExactly("--per 'agency' does not apply to mine input, and is not used");
  }

  @Test
  void whatItActsOnItselfIsNotDoneAgain() throws Exception {
    choices = Set.of(Selection.Choice.PER, Selection.Choice.WITHIN);
    Timetable timetable = read(Question.FLEET.toBuilder().per("none").within(200)).timetable();

    assertThat(timetable.part(1)).isEqualTo("ferry");
    assertThat(timetable.camps()).isEqualTo(2);
    assertThat(notes).isEmpty();
  }

  @Test
  void itMayReportAgenciesAndItsOwnBlocks() throws Exception {
    moreFacts =
        tours -> {
          tours.putLastInAgency("Isle Line");
          tours.putLastInBlock("1");
        };
    Case read = read(Question.FLEET.toBuilder().per("agency"));

    assertThat(read.timetable().part(1)).isEqualTo("Isle Line");
    assertThat(read.names().published()).hasValue(new PublishedBlocks(1, 1, 1));
  }

  @Test
  void itMayReportModes() throws Exception {
    moreFacts = tours -> tours.putLastInMode("water");

    assertThat(read(Question.FLEET.toBuilder().per("mode")).timetable().part(1)).isEqualTo("water");
  }

  @Test
  void aPerValueThatIsRejectedIsNotAlsoCalledUnused() {
    moreFacts = tours -> tours.putLastInMode("water");

    assertThatThrownBy(() -> read(Question.FLEET.toBuilder().per("agency")))
        .hasMessage("--per is 'agency'; expected mode or none");
    assertThat(notes).isEmpty();
  }

  @Test
  void aReaderThatFindsNothingIsAProblem() throws Exception {
    ReadUseCase read = UseCases.read(Map.of("contest", Ports.readerOf(List.of())));

    assertThatThrownBy(
            () -> read.read(InputStream.nullInputStream(), ReadOptions.DEFAULT, note -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("there are no tours");
  }

  private Case read(Question.Builder question) throws IOException, InputException {
    return UseCases.read(Map.of("mine", new BusAndFerry()))
        .read(
            InputStream.nullInputStream(),
            ReadOptions.DEFAULT.withFormat("mine"),
            question.build(),
            note -> notes.add(note.message()))
        .get(0);
  }

  /** A round trip from each of two camps that are 111 m apart. */
  private final class BusAndFerry implements TimetableReader {
    @Override
    public Set<String> extensions() {
      return Set.of();
    }

    @Override
    public Set<Selection.Choice> choices() {
      return choices;
    }

    @Override
    public void read(InputStream input, ReadOptions options, Listener listener)
        throws IOException, InputException {
      NamedTours tours = NamedTours.daily(options);
      tours.locate("Kiosk", new Position(0, 0));
      tours.locate("Pier", new Position(0.001, 0));
      tours.add(1, "", "Kiosk", "Kiosk", HOUR, HOUR);
      tours.putLastInPart("bus");
      tours.add(2, "", "Pier", "Pier", HOUR.multipliedBy(3), HOUR);
      tours.putLastInPart("ferry");
      moreFacts.accept(tours);
      listener.found(tours);
    }
  }
}
