package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * Stops that are told apart by their ids, as in a feed. Such a stop is often just one platform, or
 * one side of a road.
 */
public final class ListedStops implements Stops {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Station> stations = new ArrayList<>(); // by stop
  private final Map<Integer, Member> members = new HashMap<>(); // by stop
  // By the key of each name. It is filled on demand, since most questions name no stop.
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private Iterable<Station> all = List.of();
  private boolean hasPositions;

  /** The station that a stop belongs to, or the stop itself if it has none. */
  public record Station(String id, String name, Optional<Position> position) {}

  public boolean has(String id) {
    return numbers.containsKey(id);
  }

  /** Lists a new stop. A user may call it by its id, or by its station's id or name. */
  public void add(String id, Station station) {
    numbers.put(id, stations.size());
    stations.add(station);
    hasPositions |= station.position().isPresent();
    byName.clear();
  }

  /** Lists a new stop that is not its own station. */
  public void addMember(Member stop, Station station) {
    members.put(count(), stop);
    hasPositions |= stop.position().isPresent();
    add(stop.id(), station);
  }

  /** Takes the id of a stop that is listed. */
  @Override
  public int number(String written) {
    return Objects.requireNonNull(numbers.get(written), written);
  }

  @Override
  public int count() {
    return stations.size();
  }

  @Override
  public String station(int stop) {
    return stations.get(stop).id();
  }

  @Override
  public String name(int stop) {
    return stations.get(stop).name();
  }

  @Override
  public Optional<Position> position(int stop) {
    return stations.get(stop).position();
  }

  @Override
  public Optional<Member> member(int stop) {
    return Optional.ofNullable(members.get(stop));
  }

  @Override
  public boolean hasPositions() {
    return hasPositions;
  }

  @Override
  public Optional<StopClock> clock(int stop) {
    return Optional.empty();
  }

  @Override
  public List<Integer> called(String name) {
    if (byName.isEmpty()) {
      numbers.forEach(this::index);
    }
    return List.copyOf(byName.getOrDefault(NameKey.of(name), List.of()));
  }

  /**
   * Gives every stop of the input. They are gone through only if the user names one that no tour
   * uses.
   */
  public void setAll(Iterable<Station> stops) {
    all = stops;
  }

  /** An id comes before a name, and of several with the name, the one with the least id. */
  @Override
  public Optional<Station> anyCalled(String name) {
    String key = NameKey.of(name);
    Station found = null;
    for (Station stop : all) {
      if (stop.id().equals(name)) {
        return Optional.of(stop);
      }
      boolean matches = NameKey.of(stop.name()).equals(key) || NameKey.of(stop.id()).equals(key);
      found = matches && (found == null || stop.id().compareTo(found.id()) < 0) ? stop : found;
    }
    return Optional.ofNullable(found);
  }

  private void index(String id, int stop) {
    for (String name : List.of(id, station(stop), name(stop))) {
      byName.computeIfAbsent(NameKey.of(name), key -> new ArrayList<>()).add(stop);
    }
  }
}
