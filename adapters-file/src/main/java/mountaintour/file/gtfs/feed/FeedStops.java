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

/** A feed's stops, and the station that each belongs to. */
public final class FeedStops implements Iterable<ListedStops.Station> {
  // A boarding area belongs to a platform, and that to a station.
  private static final int MAX_ANCESTORS = 2;

  private final Map<String, Stop> stopsById = new HashMap<>();
  private final FaultLog faults;

  /** A stop or a station. */
  public record Stop(
      String id, String name, String latitude, String longitude, String parentId, long line) {
    private boolean hasSameLocation(Stop other) {
      return latitude.equals(other.latitude)
          && longitude.equals(other.longitude)
          && parentId.equals(other.parentId);
    }

    /** Is empty if it cannot be read. Feeds write 0, 0 for a position that is not known. */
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

  /** Each stop as a place of its own. */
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
        // If the last columns are empty, only the position shows that extra cells are no padding.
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

  /** Most stops end no trip, and this is far quicker than reading their numbers. */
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

  /** A stop, its parent and so on, as far as they are listed. */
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
