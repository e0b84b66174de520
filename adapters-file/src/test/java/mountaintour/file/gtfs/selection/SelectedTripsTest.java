package mountaintour.file.gtfs.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.file.gtfs.Feeds;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;
import org.junit.jupiter.api.Test;

class SelectedTripsTest {
  private static final LocalDate SATURDAY = LocalDate.of(2031, 3, 1);

  private final Feeds feed = new Feeds();
  private final List<Note> notes = new ArrayList<>();

  @Test
  void withoutADateTheTripsOfTheEarliestBusiestDateAreSelected() throws Exception {
    SelectedTrips selected = select(Selection.DEFAULT);

    assertThat(selected.firstDate()).isEqualTo(SATURDAY.plusDays(2));
    assertThat(selected.trips()).extracting(Trip::id).containsExactly("out", "back");
  }

  @Test
  void aDateWithoutServiceSelectsNoTripsAndFailsValidation() throws Exception {
    SelectedTrips selected = select(Selection.builder().date(SATURDAY).build());

    assertThat(selected.trips()).isEmpty();
    assertThatThrownBy(() -> SelectionValidator.validate(selected, notes::add))
        .hasMessageStartingWith("there is no service on 2031-03-01");
  }

  @Test
  void anUnreadableRowOfASelectedTripFailsOnlyValidation() throws Exception {
    feed.with("stop_times.txt", "out,12:00:00,12:00:00,X,last");
    SelectedTrips selected = select(Selection.DEFAULT);

    assertThat(selected.trips()).hasSize(2);
    assertThatThrownBy(() -> SelectionValidator.validate(selected, notes::add))
        .hasMessageContaining("stop_sequence is 'last'");
    assertThat(notes).singleElement().asString().contains("read 2031-03-03");
  }

  @Test
  void aFleetChoosesNoDateIfOneDateHasTooManyTours() throws Exception {
    feed.with("frequencies.txt", "trip_id,start_time,end_time,headway_secs");
    for (int i = 0; i < 60; i++) {
      feed.with("trips.txt", "F,WK,t" + i)
          .with("stop_times.txt", "t" + i + ",8:00:00,,I,1", "t" + i + ",9:00:00,,I,2")
          .with("frequencies.txt", "t" + i + ",0:00:00,99:00:00,1");
    }
    SelectedTrips selected = select(Selection.DEFAULT);

    assertThat(selected.servicesByDate()).isEmpty();
    assertThatThrownBy(() -> SelectionValidator.validate(selected, notes::add))
        .hasMessage("there are more than 20000000 tours, which is the limit");
  }

  @Test
  void theTourLimitDoesNotApplyToTheNumberOfToursUnderWay() throws Exception {
    // Each tour lasts 41 days, so 41 of its daily repeats are under way at once.
    feed.with("frequencies.txt", "trip_id,start_time,end_time,headway_secs");
    for (int i = 0; i < 6; i++) {
      feed.with("trips.txt", "F,WK,t" + i)
          .with("stop_times.txt", "t" + i + ",0:00:00,,I,1", "t" + i + ",984:00:00,,I,2")
          .with("frequencies.txt", "t" + i + ",0:00:00,24:00:00,1");
    }

    SelectionValidator.validate(select(Selection.DEFAULT), notes::add);

    assertThat(notes.get(0).message()).contains("under way at once (21254401)");
  }

  private SelectedTrips select(Selection selection) throws IOException, InputException {
    ReadOptions options = ReadOptions.DEFAULT.withSelection(selection).withFleet(true);
    return SelectedTrips.select(Feed.read(new ByteArrayInputStream(feed.zip()), options));
  }
}
