package mountaintour.application.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.Position;

/**
 * The stops of an input that lists its stops and refers to them by id, as the GTFS transit format
 * does. Such a stop is often just one platform, or one side of a road.
 */
public final class ListedStops implements Stops {
  private final Map<String, Integer> numbersById = new HashMap<>();
  private final List<Station> stations = new ArrayList<>(); // indexed by stop
  private final Map<Integer, Member> members = new HashMap<>(); // keyed by stop
  // Filled on first use, since most questions name no stop.
  private final Map<String, List<Integer>> stopsByNameKey = new HashMap<>();
  private final Map<String, List<Station>> allStopsByNameKey = new HashMap<>();
  private Iterable<Station> allStops = List.of();
  private boolean hasPositions;

  /**
   * The id, name and position of a station, which is a group of stops such as platforms. A stop
   * that belongs to no station counts as a station by itself.
   */
  public record Station(String id, String name, Optional<Position> position) {}

  public boolean contains(String id) {
    return numbersById.containsKey(id);
  }

  /**
   * Adds a stop with the given {@code id} at {@code station}. {@link #findByName} then finds the
   * stop by its own id, by the station's id, or by the station's name.
   */
  public void add(String id, Station station) {
    numbersById.put(id, stations.size());
    stations.add(station);
    hasPositions |= station.position().isPresent();
    stopsByNameKey.clear();
  }

  /** Adds a stop that belongs to a parent station, such as one platform of a railway station. */
  public void addMember(Member stop, Station station) {
    members.put(count(), stop);
    hasPositions |= stop.position().isPresent();
    add(stop.id(), station);
  }

  /** Returns the number of the stop with the given id. The stop must already have been added. */
  @Override
  public int numberOf(String id) {
    return Objects.requireNonNull(numbersById.get(id), id);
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
   * Sets the full list of the input's stops, including those that no tour uses, so that the user
   * can name any of them as a depot. The list is read only if a depot is not found among the camps.
   */
  public void setAllStops(Iterable<Station> stops) {
    allStops = stops;
  }

  @Override
  public List<Station> findListedStops(String name) {
    if (allStopsByNameKey.isEmpty()) {
      for (Station stop : allStops) {
        for (String key : new HashSet<>(List.of(NameKey.of(stop.name()), NameKey.of(stop.id())))) {
          allStopsByNameKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(stop);
        }
      }
    }
    return List.copyOf(allStopsByNameKey.getOrDefault(NameKey.of(name), List.of()));
  }

  private void index(String id, int stop) {
    for (String name : List.of(id, stationId(stop), name(stop))) {
      stopsByNameKey.computeIfAbsent(NameKey.of(name), key -> new ArrayList<>()).add(stop);
    }
  }
}
