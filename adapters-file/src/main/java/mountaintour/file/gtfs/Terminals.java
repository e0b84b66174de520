package mountaintour.file.gtfs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.geometry.Clusters;
import mountaintour.application.geometry.SpherePoint;

/**
 * The terminals of one part's trips, and the camps that they make: those near each other are one.
 */
final class Terminals {
  private final Map<String, Terminal> byId = new LinkedHashMap<>();

  /** A station, or a stop without one, at which a trip ends. */
  record Terminal(Stops.Stop stop, Optional<Position> position, Set<String> stopIds) {}

  /** One camp's terminals, in the order in which they were met. */
  record Group(String name, List<Terminal> terminals) {
    Set<String> ids() {
      Set<String> ids = new HashSet<>();
      for (Terminal terminal : terminals) {
        ids.add(terminal.stop().id());
      }
      return ids;
    }

    /**
     * The mean. Longitudes count from the first, in case the camp lies across the 180th meridian.
     */
    Optional<Position> position() {
      Optional<Position> first = terminals.get(0).position();
      if (terminals.size() == 1) {
        return first;
      }
      double meridian = first.orElseThrow().longitude();
      double north = 0;
      double east = 0;
      for (Terminal terminal : terminals) {
        Position position = terminal.position().orElseThrow();
        north += position.latitude();
        east += Math.IEEEremainder(position.longitude() - meridian, 360);
      }
      return Optional.of(
          new Position(
              north / terminals.size(),
              Math.IEEEremainder(meridian + east / terminals.size(), 360)));
    }
  }

  /** Notes a terminal, and the id of the stop by which a trip uses it. */
  void add(Stops.Stop stop, String stopId) throws InputException {
    Terminal terminal = byId.get(stop.id());
    if (terminal == null) {
      terminal = new Terminal(stop, stop.position(), new HashSet<>());
      byId.put(stop.id(), terminal);
    }
    terminal.stopIds().add(stopId);
  }

  /** Each camp is called after its first terminal, with the id if that is needed. */
  List<Group> groups(int metres) {
    List<Terminal> located = new ArrayList<>();
    List<SpherePoint> positions = new ArrayList<>();
    for (Terminal terminal : byId.values()) {
      if (isJoinable(terminal, metres)) {
        located.add(terminal);
        Position at = terminal.position().orElseThrow();
        positions.add(SpherePoint.at(at.latitude(), at.longitude()));
      }
    }
    int[] firsts = Clusters.of(positions, metres);
    int next = 0;
    // Both by the id of a group's first terminal.
    Map<String, List<Terminal>> members = new LinkedHashMap<>();
    Map<String, String> plainNames = new LinkedHashMap<>();
    for (Terminal terminal : byId.values()) {
      Stops.Stop first =
          (isJoinable(terminal, metres) ? located.get(firsts[next++]) : terminal).stop();
      members.computeIfAbsent(first.id(), id -> new ArrayList<>()).add(terminal);
      plainNames.put(first.id(), first.name());
    }
    Map<String, String> names = DistinctNames.of(plainNames);
    List<Group> groups = new ArrayList<>();
    for (Map.Entry<String, List<Terminal>> group : members.entrySet()) {
      groups.add(new Group(Objects.requireNonNull(names.get(group.getKey())), group.getValue()));
    }
    return groups;
  }

  private static boolean isJoinable(Terminal terminal, int metres) {
    return metres > 0 && terminal.position().isPresent();
  }
}
