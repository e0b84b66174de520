package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.Position;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Stops;
import mountaintour.application.geometry.Clusters;
import mountaintour.application.geometry.Span;
import mountaintour.application.geometry.SpherePoint;

/**
 * The station of each stop, and where it is. A station without a position takes the mean of its
 * stops'. One that the input names but does not list may be a mere filler, such as 0, so it joins
 * only stops that are near each other.
 */
final class Stations {
  // The platforms of a large station lie within this.
  private static final int STATION_METRES = 500;

  private final Stops stops;
  // These two are by stop, and hold only what differs from the input's word.
  private final Map<Integer, String> ids = new HashMap<>();
  private final Map<Integer, Position> positions = new HashMap<>();
  private final List<String> split = new ArrayList<>();
  private final Map<String, List<Integer>> members = new LinkedHashMap<>();

  Stations(Stops stops) {
    this.stops = stops;
    for (int stop = 0; stop < stops.count(); stop++) {
      if (stops.member(stop).isPresent()) {
        members.computeIfAbsent(stops.station(stop), id -> new ArrayList<>()).add(stop);
      }
    }
    for (List<Integer> station : members.values()) {
      if (member(station.get(0)).stationIsMissing() && !areTogether(station)) {
        split(station);
      } else if (stops.position(station.get(0)).isEmpty()) {
        locate(station);
      }
    }
  }

  String id(int stop) {
    return ids.getOrDefault(stop, stops.station(stop));
  }

  String name(int stop) {
    return stops.name(stop);
  }

  Optional<Position> position(int stop) {
    Position ofStops = positions.get(stop);
    return ofStops == null ? stops.position(stop) : Optional.of(ofStops);
  }

  /** The ids of the missing stations whose stops were not all joined. */
  List<String> split() {
    return Collections.unmodifiableList(split);
  }

  /** The stops of each station that the input lists. */
  List<List<Integer>> listed() {
    List<List<Integer>> listed = new ArrayList<>();
    for (List<Integer> station : members.values()) {
      if (!member(station.get(0)).stationIsMissing()) {
        listed.add(List.copyOf(station));
      }
    }
    return listed;
  }

  private boolean areTogether(List<Integer> station) {
    List<SpherePoint> points = points(station);
    return points.size() == station.size() && Span.of(points).metres() <= STATION_METRES;
  }

  /** Only its name shows which others a stop without a position is near. */
  private void split(List<Integer> station) {
    int[] clusters = Clusters.of(points(station), Camps.USUAL_METRES);
    Map<String, List<Integer>> pieces = new LinkedHashMap<>();
    int located = 0;
    for (int stop : station) {
      String place =
          member(stop).position().isPresent()
              ? "near " + clusters[located++]
              : "called " + NameKey.of(member(stop).name());
      pieces.computeIfAbsent(place, key -> new ArrayList<>()).add(stop);
    }
    for (List<Integer> piece : pieces.values()) {
      locate(piece);
      for (int stop : piece) {
        ids.put(stop, member(piece.get(0)).id());
      }
    }
    if (pieces.size() > 1) {
      split.add(stops.station(station.get(0)));
    }
  }

  private void locate(List<Integer> station) {
    List<Position> known = ownPositions(station);
    if (!known.isEmpty()) {
      Position mean = mean(known);
      for (int stop : station) {
        positions.put(stop, mean);
      }
    }
  }

  /** Longitudes count from the first, in case the place lies across the 180th meridian. */
  static Position mean(List<Position> positions) {
    double meridian = positions.get(0).longitude();
    double north = 0;
    double east = 0;
    for (Position position : positions) {
      north += position.latitude();
      east += Math.IEEEremainder(position.longitude() - meridian, 360);
    }
    return new Position(
        north / positions.size(), Math.IEEEremainder(meridian + east / positions.size(), 360));
  }

  private List<SpherePoint> points(List<Integer> station) {
    List<SpherePoint> points = new ArrayList<>();
    for (Position position : ownPositions(station)) {
      points.add(SpherePoint.at(position.latitude(), position.longitude()));
    }
    return points;
  }

  private List<Position> ownPositions(List<Integer> station) {
    List<Position> known = new ArrayList<>();
    for (int stop : station) {
      member(stop).position().ifPresent(known::add);
    }
    return known;
  }

  private Stops.Member member(int stop) {
    return stops.member(stop).orElseThrow();
  }
}
