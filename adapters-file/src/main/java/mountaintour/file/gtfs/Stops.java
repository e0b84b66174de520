package mountaintour.file.gtfs;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.Printable;

/** A feed's stops, and the station that each belongs to. */
final class Stops {
  // A boarding area belongs to a platform, and that to a station.
  private static final int MAX_PARENTS = 2;

  private final Map<String, Stop> stops = new HashMap<>();

  /** A stop or a station. */
  record Stop(String id, String name, String latitude, String longitude, String parent, long line) {
    /** Feeds write 0, 0 for a position that is not known. */
    Optional<Position> position() throws InputException {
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
        throw new InputException(
            line,
            Feed.STOPS
                + ": "
                + Printable.quoted(latitude + ", " + longitude)
                + " is not a position");
      }
    }
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("stop_id");
    FeedFile.Field name = file.optional("stop_name");
    FeedFile.Field latitude = file.optional("stop_lat");
    FeedFile.Field longitude = file.optional("stop_lon");
    FeedFile.Field parent = file.optional("parent_station");
    while (file.next()) {
      stops.putIfAbsent(
          file.text(id),
          new Stop(
              file.text(id),
              file.text(name),
              file.text(latitude),
              file.text(longitude),
              file.text(parent),
              file.line()));
    }
  }

  /** The station of a trip's end, or its stop if it has none. */
  Stop terminal(TripEnds.End end) throws InputException {
    Stop stop = stops.get(end.stop());
    if (stop == null) {
      throw new InputException(
          end.line(),
          Feed.STOP_TIMES
              + ": the stop "
              + Printable.quoted(end.stop())
              + " is not in "
              + Feed.STOPS);
    }
    for (int level = 0; level < MAX_PARENTS && !stop.parent().isEmpty(); level++) {
      // A station that is named but not listed still unites its stops. The first one stands in.
      Stop child = stop;
      stop =
          stops.computeIfAbsent(
              child.parent(),
              id ->
                  new Stop(
                      id, child.name(), child.latitude(), child.longitude(), "", child.line()));
    }
    return stop;
  }
}
