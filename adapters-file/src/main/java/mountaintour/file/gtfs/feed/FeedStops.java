package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;
import org.jspecify.annotations.Nullable;

/** A feed's stops, and the station that each belongs to. */
public final class FeedStops {
  // A boarding area belongs to a platform, and that to a station.
  private static final int MAX_PARENTS = 2;

  private final Map<String, Stop> stops = new HashMap<>();
  // By the stop's id. Few stops end a trip, and a fault in any other does no harm.
  private final Map<String, Long> shiftedLines = new HashMap<>();

  private Optional<Note> contradiction = Optional.empty();

  /** A stop or a station. */
  public record Stop(
      String id, String name, String latitude, String longitude, String parent, long line) {
    private boolean isAtTheSamePlace(Stop other) {
      return latitude.equals(other.latitude)
          && longitude.equals(other.longitude)
          && parent.equals(other.parent);
    }

    /** Feeds write 0, 0 for a position that is not known. */
    public Optional<Position> position() throws InputException {
      try {
        if (latitude.isEmpty() || longitude.isEmpty()) {
          return Optional.empty();
        }
        Position position =
            new Position(Double.parseDouble(latitude), Double.parseDouble(longitude));
        return position.latitude() == 0 && position.longitude() == 0
            ? Optional.empty()
            : Optional.of(position);
      } catch (IllegalArgumentException e) {
        throw FileKind.STOPS.refusal(
            line, Printable.quoted(latitude + ", " + longitude) + " is not a position");
      }
    }
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("stop_id");
    FeedFile.Field name = file.optional("stop_name");
    FeedFile.Field latitude = file.optional("stop_lat");
    FeedFile.Field longitude = file.optional("stop_lon");
    FeedFile.Field parent = file.optional("parent_station");
    while (file.nextEvenIfShifted()) {
      Stop stop =
          new Stop(
              file.text(id),
              file.text(name),
              file.text(latitude),
              file.text(longitude),
              file.text(parent),
              file.line());
      Stop earlier = stops.putIfAbsent(stop.id(), stop);
      if (earlier != null && !earlier.isAtTheSamePlace(stop) && contradiction.isEmpty()) {
        contradiction =
            Optional.of(
                FileKind.STOPS.note(
                    stop.line(),
                    "the stop %s is also on line %d, with another position or station; each stop is read from its first row"
                        .formatted(Printable.quoted(stop.id()), earlier.line())));
      }
      // If the last columns are empty, only the position shows that the extra cells are no padding.
      if (file.isShifted()
          || (isDegrees(file.textIfShifted(latitude))
              && isDegrees(file.textIfShifted(longitude)))) {
        shiftedLines.put(stop.id(), stop.line());
      }
    }
  }

  /** About the first stop that has two rows which disagree. */
  Optional<Note> contradiction() {
    return contradiction;
  }

  private static boolean isDegrees(Optional<String> text) {
    return text.isPresent()
        && text.get().indexOf('.') > 0
        && text.get().matches("[-+]?\\d{1,3}\\.\\d+");
  }

  /** The station of a trip's end, or its stop if it has none. */
  public Stop terminal(TripEnd end) throws InputException {
    Stop stop = find(end.stop());
    if (stop == null) {
      throw FileKind.STOP_TIMES.refusal(
          end.line(),
          "the stop " + Printable.quoted(end.stop()) + " is not in " + FileKind.STOPS.fileName());
    }
    for (int level = 0; level < MAX_PARENTS && !stop.parent().isEmpty(); level++) {
      Stop station = find(stop.parent());
      if (station == null) {
        // A station that is named but not listed still unites its stops. The first one stands in.
        station =
            new Stop(
                stop.parent(), stop.name(), stop.latitude(), stop.longitude(), "", stop.line());
      }
      stop = station;
    }
    return stop;
  }

  private @Nullable Stop find(String id) throws InputException {
    Long line = shiftedLines.get(id);
    if (line != null) {
      throw FeedFile.shifted(FileKind.STOPS, line);
    }
    return stops.get(id);
  }
}
