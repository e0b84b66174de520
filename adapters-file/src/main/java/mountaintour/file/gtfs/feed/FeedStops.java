package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.draft.ListedStops;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;
import org.jspecify.annotations.Nullable;

/** A feed's stops, and the station that each belongs to. */
public final class FeedStops implements Iterable<ListedStops.Station> {
  // A boarding area belongs to a platform, and that to a station.
  private static final int MAX_PARENTS = 2;

  private final Map<String, Stop> stops = new HashMap<>();
  private final Faults faults;

  /** A stop or a station. */
  public record Stop(
      String id, String name, String latitude, String longitude, String parent, long line) {
    private boolean isAtTheSamePlace(Stop other) {
      return latitude.equals(other.latitude)
          && longitude.equals(other.longitude)
          && parent.equals(other.parent);
    }

    /** Is empty if it cannot be read. Feeds write 0, 0 for a position that is not known. */
    public Optional<Position> position() {
      return written().filter(at -> at.latitude() != 0 || at.longitude() != 0);
    }

    private boolean hasBadPosition() {
      boolean isPlain = isPlainlyBelow(latitude, 90) && isPlainlyBelow(longitude, 180);
      return !isPlain && !(latitude.isEmpty() && longitude.isEmpty()) && written().isEmpty();
    }

    private Optional<Position> written() {
      try {
        return Optional.of(
            new Position(Double.parseDouble(latitude), Double.parseDouble(longitude)));
      } catch (IllegalArgumentException e) {
        return Optional.empty();
      }
    }
  }

  FeedStops(Faults faults) {
    this.faults = faults;
  }

  /** Each stop as a place of its own. */
  @Override
  public Iterator<ListedStops.Station> iterator() {
    return stops.values().stream()
        .map(stop -> new ListedStops.Station(stop.id(), stop.name(), stop.position()))
        .iterator();
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("stop_id");
    FeedFile.Field name = file.optional("stop_name");
    FeedFile.Field latitude = file.optional("stop_lat");
    FeedFile.Field longitude = file.optional("stop_lon");
    FeedFile.Field parent = file.optional("parent_station");
    while (file.next()) {
      Stop stop =
          new Stop(
              file.text(id),
              file.text(name),
              file.text(latitude),
              file.text(longitude),
              file.text(parent),
              file.line());
      try {
        file.requireUnbroken();
        // If the last columns are empty, only the position shows that extra cells are no padding.
        if (isShiftedDegrees(file, latitude) && isShiftedDegrees(file, longitude)) {
          throw file.shifted();
        }
        checkPosition(stop);
      } catch (InputException failure) {
        faults.defer(Fault.UNREADABLE, FileKind.STOPS, failure, needs -> needs.ofStop(stop.id()));
      }
      checkRepeat(stop, stops.putIfAbsent(stop.id(), stop));
    }
  }

  private void checkPosition(Stop stop) {
    if (stop.hasBadPosition()) {
      faults.add(
          Fault.POSITION,
          FileKind.STOPS,
          stop.line(),
          Printable.quoted(stop.latitude() + ", " + stop.longitude()) + " is not a position",
          needs -> needs.ofPosition(stop.id()));
    }
  }

  private void checkRepeat(Stop stop, @Nullable Stop earlier) {
    if (earlier != null && !earlier.isAtTheSamePlace(stop)) {
      faults.add(
          Fault.REPEATED_STOP,
          FileKind.STOPS,
          stop.line(),
          "the stop %s is also on line %d, with another position or station"
              .formatted(Printable.quoted(stop.id()), earlier.line()),
          needs -> needs.ofStop(stop.id()));
    }
  }

  private static boolean isShiftedDegrees(FeedFile file, FeedFile.Field field) {
    return file.mayBeShifted(field) && file.shiftedText(field).matches("[-+]?\\d{1,3}\\.\\d+");
  }

  /** Most stops end no trip, and this is far quicker than reading their numbers. */
  private static boolean isPlainlyBelow(String degrees, int limit) {
    int whole = 0;
    int digits = 0;
    boolean afterPoint = false;
    for (int i = degrees.startsWith("-") ? 1 : 0; i < degrees.length() && whole < limit; i++) {
      char c = degrees.charAt(i);
      if (c >= '0' && c <= '9') {
        whole = afterPoint ? whole : 10 * whole + c - '0';
        digits++;
      } else if (c == '.' && !afterPoint) {
        afterPoint = true;
      } else {
        return false;
      }
    }
    return digits > 0 && whole < limit;
  }

  /** A stop, its parent and so on, as far as they are listed. */
  public List<Stop> lineage(String id) {
    List<Stop> lineage = new ArrayList<>();
    Stop stop = stops.get(id);
    while (stop != null && lineage.size() <= MAX_PARENTS) {
      lineage.add(stop);
      stop = stop.parent().isEmpty() ? null : stops.get(stop.parent());
    }
    return lineage;
  }

  public boolean has(String id) {
    return stops.containsKey(id);
  }
}
