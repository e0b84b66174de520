package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.draft.Stops;
import mountaintour.application.geometry.Clusters;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.domain.structures.IntList;

/**
 * Stops that are one camp for one part: those of a station, and of the stations near it. Nearness
 * chains, so if A is near B and B is near C, all three are one group.
 *
 * @param name that of its first station, with the id if another of the part's groups has that name
 *     too
 * @param stations their ids
 * @param position the mean of theirs
 */
record StopGroup(
    String name, List<Integer> stops, Set<String> stations, Optional<Position> position) {
  /** The groups of some stops, in the order of their first ones. */
  static List<StopGroup> of(Stops stops, Collection<Integer> used, int metres) {
    Map<String, List<Integer>> stopsByStation = new LinkedHashMap<>();
    for (int stop : used) {
      stopsByStation.computeIfAbsent(stops.station(stop), id -> new ArrayList<>()).add(stop);
    }
    List<List<Integer>> stations = List.copyOf(stopsByStation.values());
    int[] firsts = firstOfEachCluster(stops, stations, metres);
    // Both are by the id of a group's first station.
    Map<String, List<List<Integer>>> members = new HashMap<>();
    Map<String, String> plainNames = new LinkedHashMap<>();
    for (int station = 0; station < firsts.length; station++) {
      int first = stations.get(firsts[station]).get(0);
      members
          .computeIfAbsent(stops.station(first), id -> new ArrayList<>())
          .add(stations.get(station));
      plainNames.put(stops.station(first), stops.name(first));
    }
    List<StopGroup> groups = new ArrayList<>();
    for (Map.Entry<String, String> named : DistinctNames.of(plainNames).entrySet()) {
      groups.add(
          group(named.getValue(), Objects.requireNonNull(members.get(named.getKey())), stops));
    }
    return groups;
  }

  /** For each station, the number of the first in its group. One without a position stays alone. */
  private static int[] firstOfEachCluster(Stops stops, List<List<Integer>> stations, int metres) {
    int[] firsts = new int[stations.size()];
    IntList located = new IntList();
    List<SpherePoint> points = new ArrayList<>();
    for (int station = 0; station < firsts.length; station++) {
      firsts[station] = station;
      Optional<Position> position = stops.position(stations.get(station).get(0));
      if (metres > 0 && position.isPresent()) {
        located.add(station);
        points.add(SpherePoint.at(position.get().latitude(), position.get().longitude()));
      }
    }
    int[] clusters = Clusters.of(points, metres);
    for (int point = 0; point < clusters.length; point++) {
      firsts[located.get(point)] = located.get(clusters[point]);
    }
    return firsts;
  }

  private static StopGroup group(String name, List<List<Integer>> stations, Stops stops) {
    List<Integer> members = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    List<Position> positions = new ArrayList<>();
    for (List<Integer> station : stations) {
      members.addAll(station);
      ids.add(stops.station(station.get(0)));
      stops.position(station.get(0)).ifPresent(positions::add);
    }
    return new StopGroup(
        name, members, ids, positions.isEmpty() ? Optional.empty() : Optional.of(mean(positions)));
  }

  /** Longitudes count from the first, in case the camp lies across the 180th meridian. */
  private static Position mean(List<Position> positions) {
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
}
