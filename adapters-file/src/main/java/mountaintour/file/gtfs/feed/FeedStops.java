package mountaintour.file.gtfs.feed;

import static mountaintour.application.Printable.quoted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.draft.ListedStops;
import mountaintour.file.gtfs.feed.FaultSubject.StopPosition;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;

/** The stops and stations that a GTFS feed lists in stops.txt. */
public final class FeedStops implements Iterable<ListedStops.Station> {
  // A boarding area belongs to a platform, and a platform belongs to a station.
  private static final int MAX_ANCESTORS = 2;

  private final Map<String, Stop> stopsById = new HashMap<>();
  private final FaultLog faults;

  /**
   * A row of stops.txt, which describes a stop or a station. The coordinates are kept as text until
   * they are needed.
   *
   * @param parentId the id of the parent station, or the empty string
   */
  public record Stop(
      String id, String name, String latitude, String longitude, String parentId, long line) {
    private boolean hasSameLocation(Stop other) {
      return latitude.equals(other.latitude)
          && longitude.equals(other.longitude)
          && parentId.equals(other.parentId);
    }

    /**
     * Returns this stop's position, or empty if its coordinates are missing or invalid. Latitude 0
     * with longitude 0 counts as missing, because feeds write that for an unknown position.
     */
    public Optional<Position> position() {
      return parsePosition().filter(at -> at.latitude() != 0 || at.longitude() != 0);
    }

    private boolean hasInvalidPosition() {
      boolean isPlain = isPlainDecimalBelow(latitude, 90) && isPlainDecimalBelow(longitude, 180);
      return !isPlain && !(latitude.isEmpty() && longitude.isEmpty()) && parsePosition().isEmpty();
    }

    private Optional<Position> parsePosition() {
      try {
        return Optional.of(
            new Position(Double.parseDouble(latitude), Double.parseDouble(longitude)));
      } catch (IllegalArgumentException e) {
        return Optional.empty();
      }
    }
  }

  FeedStops(FaultLog faults) {
    this.faults = faults;
  }

  /**
   * Returns an iterator over every row of stops.txt, each converted to a {@code Station} object.
   * Stops are not grouped under their parent stations.
   */
  @Override
  public Iterator<ListedStops.Station> iterator() {
    return stopsById.values().stream()
        .map(stop -> new ListedStops.Station(stop.id(), stop.name(), stop.position()))
        .iterator();
  }

  void read(FeedFileReader file) throws IOException, InputException {
    Column id = file.requiredColumn("stop_id");
    Column name = file.optionalColumn("stop_name");
    Column latitude = file.optionalColumn("stop_lat");
    Column longitude = file.optionalColumn("stop_lon");
    Column parent = file.optionalColumn("parent_station");
    while (file.nextRow()) {
      Stop stop =
          new Stop(
              file.text(id),
              file.text(name),
              file.text(latitude),
              file.text(longitude),
              file.text(parent),
              file.line());
      try {
        file.requireWellFormedRow();
        // Extra cells that are empty look like padding. Coordinates further right reveal a shift.
        if (isShiftedCoordinate(file, latitude) && isShiftedCoordinate(file, longitude)) {
          throw file.shiftedRowError();
        }
        if (stop.hasInvalidPosition()) {
          String cause = quoted(stop.latitude() + ", " + stop.longitude()) + " is not a position";
          faults.add(FaultKind.INVALID_POSITION, file, cause, new StopPosition(stop.id()));
        }
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, new FaultSubject.Stop(stop.id()));
      }
      Stop earlier = stopsById.putIfAbsent(stop.id(), stop);
      if (earlier != null && !earlier.hasSameLocation(stop)) {
        String cause =
            "the stop %s is also on line %d, with another position or station"
                .formatted(quoted(stop.id()), earlier.line());
        faults.add(FaultKind.DUPLICATE_STOP, file, cause, new FaultSubject.Stop(stop.id()));
      }
    }
  }

  private static boolean isShiftedCoordinate(FeedFileReader file, Column column) {
    return file.mayBeShifted(column) && file.shiftedText(column).matches("[-+]?\\d{1,3}\\.\\d+");
  }

  /**
   * Returns whether {@code degrees} is a simple decimal, such as -73.98, whose absolute value is
   * less than {@code limit}. This validates a coordinate much faster than parsing it does. Only the
   * few stops at which trips start or end need their coordinates parsed.
   */
  private static boolean isPlainDecimalBelow(String degrees, int limit) {
    int wholePart = 0;
    int digitCount = 0;
    boolean afterPoint = false;
    for (int i = degrees.startsWith("-") ? 1 : 0; i < degrees.length() && wholePart < limit; i++) {
      char c = degrees.charAt(i);
      if (c >= '0' && c <= '9') {
        wholePart = afterPoint ? wholePart : 10 * wholePart + c - '0';
        digitCount++;
      } else if (c == '.' && !afterPoint) {
        afterPoint = true;
      } else {
        return false;
      }
    }
    return digitCount > 0 && wholePart < limit;
  }

  /**
   * Returns the stop with the given id, followed by its parent_station and that parent's own
   * parent_station, if stops.txt lists them. An example is a boarding area, its platform and its
   * station. Returns an empty list if the id is unknown.
   */
  public List<Stop> withAncestors(String id) {
    List<Stop> hierarchy = new ArrayList<>();
    Stop stop = stopsById.get(id);
    while (stop != null && hierarchy.size() <= MAX_ANCESTORS) {
      hierarchy.add(stop);
      stop = stop.parentId().isEmpty() ? null : stopsById.get(stop.parentId());
    }
    return hierarchy;
  }

  public boolean contains(String id) {
    return stopsById.containsKey(id);
  }
}
