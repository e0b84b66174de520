package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import mountaintour.file.gtfs.files.GtfsFile;

/** The rows of transfers.txt that matter to a fleet: linked trips and timed transfers. */
public final class FeedTransfers {
  // The values of transfer_type.
  private static final int TIMED = 1;
  private static final int IN_SEAT = 4;
  private static final int SAME_VEHICLE = 5;

  private static final String NO_TYPE =
      "the header has no transfer_type, so any linked trips and timed transfers are not read. Put the header on the first line, and separate the cells by commas.";

  private final List<Link> links = new ArrayList<>();
  private final Set<String> timedTripIds = new HashSet<>();

  /**
   * Two trips that one vehicle must run one after the other. The ids may be missing from trips.txt.
   *
   * @param line the line in transfers.txt that links the trips
   */
  public record Link(String fromTripId, String toTripId, long line) {}

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  /** Returns whether a timed transfer, at which one vehicle waits for another, names the trip. */
  public boolean isTimed(String tripId) {
    return timedTripIds.contains(tripId);
  }

  void read(FeedFileReader file, FeedTrips trips, FaultLog faults, Consumer<Note> notes)
      throws IOException, InputException {
    Column from = file.incidentalColumn("from_trip_id");
    Column to = file.incidentalColumn("to_trip_id");
    Column type = file.incidentalColumn("transfer_type");
    boolean isOnlyAboutStops =
        !from.isPresent() && file.incidentalColumn("from_stop_id").isPresent();
    if (!type.isPresent() && !isOnlyAboutStops && file.nextRow()) {
      notes.accept(GtfsFile.TRANSFERS.warning(1, NO_TYPE));
      return;
    }
    while ((from.isPresent() || to.isPresent()) && file.nextRow()) {
      try {
        long number = file.isEmpty(type) ? 0 : file.number(type);
        if (number == TIMED) {
          Collections.addAll(timedTripIds, file.text(from), file.text(to));
        } else if (number == IN_SEAT || number == SAME_VEHICLE) {
          links.add(new Link(file.text(from), file.text(to), file.line()));
        }
      } catch (InputException failure) {
        FaultSubject named = new FaultSubject.Trips(trips.findAll(file.text(from), file.text(to)));
        faults.addFailure(FaultKind.UNREADABLE_TRANSFER, file, failure, named);
      }
    }
  }
}
