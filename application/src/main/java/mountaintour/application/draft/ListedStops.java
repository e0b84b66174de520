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
  private final Map<String, Integer> numbersById = new HashMap<>();
  private final List<Station> stations = new ArrayList<>(); // by stop
  private final Map<Integer, Member> members = new HashMap<>(); // by stop
  // By the key of each name. It is filled on demand, since most questions name no stop.
  private final Map<String, List<Integer>> stopsByNameKey = new HashMap<>();
  private Iterable<Station> allStops = List.of();
  private boolean hasPositions;

  /** The station that a stop belongs to, or the stop itself if it has none. */
  public record Station(String id, String name, Optional<Position> position) {}

  public boolean contains(String id) {
    return numbersById.containsKey(id);
  }

  /** Lists a new stop. A user may call it by its id, or by its station's id or name. */
  public void add(String id, Station station) {
    numbersById.put(id, stations.size());
    stations.add(station);
    hasPositions |= station.position().isPresent();
    stopsByNameKey.clear();
  }

  /** Lists a new stop that is not its own station. */
  public void addMember(Member stop, Station station) {
    members.put(count(), stop);
    hasPositions |= stop.position().isPresent();
    add(stop.id(), station);
  }

  /** Takes the id of a stop that is listed. */
  @Override
  public int numberOf(String written) {
    return Objects.requireNonNull(numbersById.get(written), written);
  }

  @Override
  public int count() {
    return stations.size();
  }

  @Override
  public String stationId(int stop) {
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
  public List<Integer> findByName(String name) {
    if (stopsByNameKey.isEmpty()) {
      numbersById.forEach(this::index);
    }
    return List.copyOf(stopsByNameKey.getOrDefault(NameKey.of(name), List.of()));
  }

  /**
   * Gives every stop of the input. They are gone through only if the user names one that no tour
   * uses.
   */
  public void setAllStops(Iterable<Station> stops) {
    allStops = stops;
  }

  /** An id comes before a name, and of several with the name, the one with the least id. */
  @Override
  public Optional<Station> findListedStop(String name) {
    String key = NameKey.of(name);
    Station found = null;
    for (Station stop : allStops) {
      if (stop.id().equals(name)) {
        return Optional.of(stop);
      }
      boolean matches = NameKey.of(stop.name()).equals(key) || NameKey.of(stop.id()).equals(key);
      found = matches && (found == null || stop.id().compareTo(found.id()) < 0) ? stop : found;
    }
    return Optional.ofNullable(found);
  }

  private void index(String id, int stop) {
    for (String name : List.of(id, stationId(stop), name(stop))) {
      stopsByNameKey.computeIfAbsent(NameKey.of(name), key -> new ArrayList<>()).add(stop);
    }
  }
}
