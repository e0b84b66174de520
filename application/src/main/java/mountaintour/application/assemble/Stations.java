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
import mountaintour.application.geometry.DistantPair;
import mountaintour.application.geometry.SpherePoint;

/**
 * Determines which station each stop (such as a platform) belongs to, and where that station is. A
 * station without a position of its own gets the mean position of its stops.
 *
 * <p>A stop may refer to a station id that the input never defines. Such an id may be just a
 * placeholder: unrelated stops all over a city may have the station id 0. Stops with an undefined
 * station id are therefore grouped only if they are near each other.
 */
final class Stations {
  // Even in a large station, the platforms lie within this distance of each other.
  private static final int MAX_MISSING_STATION_METRES = 500;

  private final Stops stops;
  // These two maps are keyed by stop. They hold only the stops whose station is corrected here.
  private final Map<Integer, String> idOverrides = new HashMap<>();
  private final Map<Integer, Optional<Position>> positionOverrides = new HashMap<>();
  private final List<String> splitStationIds = new ArrayList<>();
  private final Map<String, List<Integer>> stopsByStation = new LinkedHashMap<>();

  Stations(Stops stops) {
    this.stops = stops;
    for (int stop = 0; stop < stops.count(); stop++) {
      if (stops.member(stop).isPresent()) {
        stopsByStation.computeIfAbsent(stops.stationId(stop), id -> new ArrayList<>()).add(stop);
      }
    }
    for (List<Integer> station : stopsByStation.values()) {
      if (member(station.get(0)).stationIsMissing() && !areStopsClose(station)) {
        split(station);
      } else if (stops.position(station.get(0)).isEmpty()) {
        placeAtMean(station);
      }
    }
  }

  String id(int stop) {
    return idOverrides.getOrDefault(stop, stops.stationId(stop));
  }

  String name(int stop) {
    return stops.name(stop);
  }

  Optional<Position> position(int stop) {
    return positionOverrides.getOrDefault(stop, stops.position(stop));
  }

  /**
   * Returns the ids of the stations that had to be split up, for use in a warning. A station is
   * split up if the input refers to it without defining it, and its stops are not all near each
   * other.
   */
  List<String> splitStationIds() {
    return Collections.unmodifiableList(splitStationIds);
  }

  /**
   * Returns one list of stop numbers for each station that the input defines. Stations that the
   * input refers to without defining them are left out.
   */
  List<List<Integer>> listedStations() {
    List<List<Integer>> listed = new ArrayList<>(stopsByStation.values());
    listed.removeIf(station -> member(station.get(0)).stationIsMissing());
    return listed;
  }

  private boolean areStopsClose(List<Integer> station) {
    List<SpherePoint> points = points(station);
    return points.size() == station.size()
        && DistantPair.of(points).metres() <= MAX_MISSING_STATION_METRES;
  }

  /**
   * Sorts stops into real stations when their shared station id is undefined, and so may be just a
   * placeholder. Stops that are near each other form one station. Stops without a position are
   * grouped by name.
   */
  private void split(List<Integer> station) {
    int[] clusters = Clusters.of(points(station), Camps.DEFAULT_WITHIN_METRES);
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    int locatedCount = 0;
    for (int stop : station) {
      String groupKey =
          member(stop).position().isPresent()
              ? "near " + clusters[locatedCount++]
              : "called " + NameKey.of(member(stop).name());
      groups.computeIfAbsent(groupKey, key -> new ArrayList<>()).add(stop);
    }
    for (List<Integer> group : groups.values()) {
      placeAtMean(group);
      for (int stop : group) {
        idOverrides.put(stop, member(group.get(0)).id());
      }
    }
    if (groups.size() > 1) {
      splitStationIds.add(stops.stationId(station.get(0)));
    }
  }

  private void placeAtMean(List<Integer> station) {
    Optional<Position> mean = meanPosition(ownPositions(station));
    for (int stop : station) {
      positionOverrides.put(stop, mean);
    }
  }

  /**
   * Returns the mean of {@code positions}, or empty if there are none. The mean is correct even for
   * positions on both sides of the 180th meridian.
   */
  static Optional<Position> meanPosition(List<Position> positions) {
    if (positions.isEmpty()) {
      return Optional.empty();
    }
    // Longitudes are measured from the first position, so they do not jump at the 180th meridian.
    double meridian = positions.get(0).longitude();
    double latitudeSum = 0;
    double longitudeSum = 0;
    for (Position position : positions) {
      latitudeSum += position.latitude();
      longitudeSum += Math.IEEEremainder(position.longitude() - meridian, 360);
    }
    double longitude = Math.IEEEremainder(meridian + longitudeSum / positions.size(), 360);
    return Optional.of(new Position(latitudeSum / positions.size(), longitude));
  }

  /** Returns the distance between two positions, or 0 if either is unknown. */
  static double metresBetween(Optional<Position> a, Optional<Position> b) {
    return a.isPresent() && b.isPresent() ? pointAt(a.get()).metresTo(pointAt(b.get())) : 0;
  }

  static SpherePoint pointAt(Position position) {
    return SpherePoint.at(position.latitude(), position.longitude());
  }

  private List<SpherePoint> points(List<Integer> station) {
    List<SpherePoint> points = new ArrayList<>();
    for (Position position : ownPositions(station)) {
      points.add(pointAt(position));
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
