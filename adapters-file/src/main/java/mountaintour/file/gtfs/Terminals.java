package mountaintour.file.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Position;

/** Turns the terminals of the chosen trips into camps: those within reach of each other are one. */
final class Terminals {
  private static final int DEFAULT_METRES = 200;
  private static final double METRES_PER_DEGREE =
      111_000; // a little less than a degree of latitude

  private final Map<String, Terminal> byId = new LinkedHashMap<>();

  private static final class Terminal {
    final Stops.Stop stop;
    final Optional<Position> position;
    final Set<String> stopIds = new HashSet<>();
    List<Terminal> camp = new ArrayList<>(List.of(this));
    String campName = "";

    Terminal(Stops.Stop stop) throws InputException {
      this.stop = stop;
      position = stop.position();
    }
  }

  /** Notes a terminal, and the id of the stop by which a trip uses it. */
  void add(Stops.Stop stop, String stopId) throws InputException {
    Terminal terminal = byId.get(stop.id());
    if (terminal == null) {
      terminal = new Terminal(stop);
      byId.put(stop.id(), terminal);
    }
    terminal.stopIds.add(stopId);
  }

  /** Makes the camps. Each is called after its first terminal, with the id if that is needed. */
  void formCamps(OptionalInt within) {
    joinWithin(within.orElse(DEFAULT_METRES));
    List<Terminal> firsts = new ArrayList<>();
    Set<List<Terminal>> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<String, Integer> bearers = new HashMap<>();
    for (Terminal terminal : byId.values()) {
      if (met.add(terminal.camp)) {
        firsts.add(terminal);
        bearers.merge(NamedTours.key(terminal.stop.name()), 1, Integer::sum);
      }
    }
    Set<String> taken = new HashSet<>();
    for (Terminal first : firsts) {
      String plain = first.stop.name();
      boolean shared = plain.isEmpty() || bearers.getOrDefault(NamedTours.key(plain), 0) > 1;
      String name = shared ? (plain + " (" + first.stop.id() + ")").strip() : plain;
      while (!taken.add(NamedTours.key(name))) { // ids may differ in letter case alone
        name += "'";
      }
      for (Terminal terminal : first.camp) {
        terminal.campName = name;
      }
    }
  }

  String campName(Stops.Stop stop) {
    return Objects.requireNonNull(byId.get(stop.id())).campName;
  }

  /** Gives the camps their positions, and lets each be named by any of its stops. */
  void describeTo(NamedTours tours) {
    for (Terminal terminal : byId.values()) {
      tours.alias(terminal.campName, terminal.stop.name());
      tours.alias(terminal.campName, terminal.stop.id());
      terminal.stopIds.forEach(id -> tours.alias(terminal.campName, id));
      if (terminal.position.isPresent() && terminal.camp.indexOf(terminal) == 0) {
        tours.locate(
            terminal.campName,
            mean(terminal.camp.stream().map(member -> member.position.orElseThrow()).toList()));
      }
    }
  }

  /** Goes from south to north, since only terminals of nearly the same latitude can be near. */
  private void joinWithin(int metres) {
    List<Terminal> located =
        byId.values().stream()
            .filter(terminal -> metres > 0 && terminal.position.isPresent())
            .sorted(
                Comparator.comparingDouble(terminal -> terminal.position.orElseThrow().latitude()))
            .toList();
    for (int i = 0; i < located.size(); i++) {
      Position here = located.get(i).position.orElseThrow();
      for (Terminal other : located.subList(i + 1, located.size())) {
        Position there = other.position.orElseThrow();
        if ((there.latitude() - here.latitude()) * METRES_PER_DEGREE > metres) {
          break;
        }
        if (here.metresTo(there) <= metres) {
          join(located.get(i), other);
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // terminals of one camp share the very same list
  private static void join(Terminal one, Terminal other) {
    List<Terminal> larger = one.camp.size() >= other.camp.size() ? one.camp : other.camp;
    List<Terminal> smaller = larger == one.camp ? other.camp : one.camp;
    if (larger != smaller) {
      larger.addAll(smaller);
      smaller.forEach(terminal -> terminal.camp = larger);
    }
  }

  /** Longitudes count from the first, in case the camp lies across the 180th meridian. */
  private static Position mean(List<Position> positions) {
    double first = positions.get(0).longitude();
    double east =
        positions.stream()
            .mapToDouble(position -> Math.IEEEremainder(position.longitude() - first, 360))
            .average()
            .orElseThrow();
    return new Position(
        positions.stream().mapToDouble(Position::latitude).average().orElseThrow(),
        Math.IEEEremainder(first + east, 360));
  }
}
