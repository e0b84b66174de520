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
  static List<StopGroup> of(Stations stations, Collection<Integer> usedStops, int metres) {
    Map<String, List<Integer>> stopsByStation = new LinkedHashMap<>();
    for (int stop : usedStops) {
      stopsByStation.computeIfAbsent(stations.id(stop), id -> new ArrayList<>()).add(stop);
    }
    List<List<Integer>> byStation = List.copyOf(stopsByStation.values());
    int[] representatives = clusterStations(stations, byStation, metres);
    // Both are by the id of a group's first station.
    Map<String, List<List<Integer>>> members = new HashMap<>();
    Map<String, String> namesById = new LinkedHashMap<>();
    for (int station = 0; station < representatives.length; station++) {
      int first = byStation.get(representatives[station]).get(0);
      members
          .computeIfAbsent(stations.id(first), id -> new ArrayList<>())
          .add(byStation.get(station));
      namesById.put(stations.id(first), stations.name(first));
    }
    List<StopGroup> groups = new ArrayList<>();
    for (Map.Entry<String, String> named : UniqueNames.disambiguate(namesById).entrySet()) {
      groups.add(
          create(named.getValue(), Objects.requireNonNull(members.get(named.getKey())), stations));
    }
    return groups;
  }

  /** For each station, the number of the first in its group. One without a position stays alone. */
  private static int[] clusterStations(
      Stations stations, List<List<Integer>> byStation, int metres) {
    int[] representatives = new int[byStation.size()];
    IntList located = new IntList();
    List<SpherePoint> points = new ArrayList<>();
    for (int station = 0; station < representatives.length; station++) {
      representatives[station] = station;
      Optional<Position> position = stations.position(byStation.get(station).get(0));
      if (metres > 0 && position.isPresent()) {
        located.add(station);
        points.add(SpherePoint.at(position.get().latitude(), position.get().longitude()));
      }
    }
    int[] clusters = Clusters.of(points, metres);
    for (int point = 0; point < clusters.length; point++) {
      representatives[located.get(point)] = located.get(clusters[point]);
    }
    return representatives;
  }

  private static StopGroup create(String name, List<List<Integer>> byStation, Stations stations) {
    List<Integer> members = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    List<Position> positions = new ArrayList<>();
    for (List<Integer> station : byStation) {
      members.addAll(station);
      ids.add(stations.id(station.get(0)));
      stations.position(station.get(0)).ifPresent(positions::add);
    }
    return new StopGroup(
        name,
        members,
        ids,
        positions.isEmpty() ? Optional.empty() : Optional.of(Stations.meanPosition(positions)));
  }
}
