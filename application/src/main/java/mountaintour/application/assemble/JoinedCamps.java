package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.geometry.Clusters;
import mountaintour.application.geometry.SpherePoint;

/**
 * Forms camps by joining stops that are close together. All stops of one station, such as its
 * platforms, become one camp. Stations that are near each other are joined too.
 *
 * <p>Each part of the fleet gets its own camps, formed only from the stops that the part uses. For
 * example, if buses use the stops on both sides of a road, the buses' camp has both stops. If trams
 * use just one of those stops, the trams get a separate camp with that one stop. Two parts share a
 * camp only if they would join exactly the same stations.
 */
final class JoinedCamps implements Camps {
  private final Stops stops;
  private final Camp[] origins; // indexed by entry
  private final Camp[] destinations;
  private final List<Camp> camps = new ArrayList<>(); // indexed by camp number
  private final List<PartGroup> partGroups = new ArrayList<>();
  // These three indexes are filled on first use, since the user's options usually name no camp.
  private final Map<Integer, List<PartGroup>> groupsByStop = new HashMap<>();
  private final Map<String, List<PartGroup>> groupsByCampName = new HashMap<>();
  private final Map<String, List<PartGroup>> groupsByOwnName = new HashMap<>();

  /**
   * A camp that is being formed from stops. Its number is assigned later, when all camps are known.
   */
  private static final class Camp {
    final String name;
    final StopGroup firstGroup;
    int number = -1; // -1 until numbered

    Camp(String name, StopGroup firstGroup) {
      this.name = name;
      this.firstGroup = firstGroup;
    }
  }

  /** The stops that form {@code camp} for one part of the fleet. */
  private record PartGroup(int part, StopGroup group, Camp camp) {}

  JoinedCamps(TimetableDraft draft, Stations stations, Parts parts, int metres) {
    stops = draft.stops();
    origins = new Camp[draft.entryCount()];
    destinations = new Camp[draft.entryCount()];
    Map<Set<String>, Camp> campsByStations = new HashMap<>();
    UniqueNames campNames = new UniqueNames();
    Camp[] campOfStop = new Camp[stops.count()]; // for the current part
    for (int part = 0; part < parts.count(); part++) {
      int[] entries = parts.entries(part);
      for (StopGroup group : StopGroup.of(stations, stopsOf(entries, draft), metres)) {
        Camp camp = campsByStations.get(group.stationIds());
        if (camp == null) {
          camp = new Camp(claimName(group.name(), parts.name(part), campNames), group);
          campsByStations.put(group.stationIds(), camp);
        }
        partGroups.add(new PartGroup(part, group, camp));
        for (int stop : group.stops()) {
          campOfStop[stop] = camp;
        }
      }
      for (int entry : entries) {
        origins[entry] = campOfStop[draft.from(entry)];
        destinations[entry] = campOfStop[draft.to(entry)];
      }
    }
    for (int entry = 0; entry < origins.length; entry++) {
      numberIfNew(origins[entry]);
      numberIfNew(destinations[entry]);
    }
  }

  @Override
  public int count() {
    return camps.size();
  }

  @Override
  public String name(int camp) {
    return camps.get(camp).name;
  }

  @Override
  public Optional<Position> position(int camp) {
    return camps.get(camp).firstGroup.position();
  }

  /**
   * Returns the camps that the user may mean by {@code name}, keyed by part number. The name may be
   * that of a camp, or the name or id of a stop in the camp.
   */
  @Override
  public Map<Integer, Set<Integer>> findByName(String name) {
    if (groupsByStop.isEmpty()) {
      partGroups.forEach(this::index);
    }
    Map<Integer, Set<Integer>> campsByPart = new HashMap<>();
    for (int stop : stops.findByName(name)) {
      for (PartGroup match : groupsByStop.getOrDefault(stop, List.of())) {
        campsByPart.computeIfAbsent(match.part(), part -> new HashSet<>()).add(match.camp().number);
      }
    }
    // Later matches replace earlier ones. A camp's final name, such as "Pier (bus)", beats a stop's
    // name, and the name within the part, such as "Pier", beats both. Only a stop's name can
    // therefore match several camps of one part.
    for (Map<String, List<PartGroup>> byName : List.of(groupsByCampName, groupsByOwnName)) {
      for (PartGroup match : byName.getOrDefault(NameKey.of(name), List.of())) {
        campsByPart.put(match.part(), Set.of(match.camp().number));
      }
    }
    return campsByPart;
  }

  @Override
  public int from(int entry) {
    return origins[entry].number;
  }

  @Override
  public int to(int entry) {
    return destinations[entry].number;
  }

  @Override
  public int firstStop(int camp) {
    return camps.get(camp).firstGroup.stops().get(0);
  }

  private static Set<Integer> stopsOf(int[] entries, TimetableDraft draft) {
    Set<Integer> used = new LinkedHashSet<>();
    for (int entry : entries) {
      used.add(draft.from(entry));
      used.add(draft.to(entry));
    }
    return used;
  }

  /**
   * Reserves and returns a unique name for a new camp. If another camp is already called {@code
   * name}, the name of {@code part} is appended, as in {@code Pier (bus)}.
   */
  private static String claimName(String name, String part, UniqueNames campNames) {
    return NameKey.displayForm(
        campNames.claim(campNames.isTaken(name) ? UniqueNames.qualify(name, part) : name));
  }

  private void numberIfNew(Camp camp) {
    if (camp.number < 0) {
      camp.number = camps.size();
      camps.add(camp);
    }
  }

  private void index(PartGroup partGroup) {
    partGroup.group().stops().forEach(stop -> addToIndex(groupsByStop, stop, partGroup));
    addToIndex(groupsByCampName, NameKey.of(partGroup.camp().name), partGroup);
    addToIndex(groupsByOwnName, NameKey.of(partGroup.group().name()), partGroup);
  }

  private static <K> void addToIndex(Map<K, List<PartGroup>> index, K key, PartGroup partGroup) {
    index.computeIfAbsent(key, absent -> new ArrayList<>()).add(partGroup);
  }

  /**
   * The stops that form one camp within one part: the stops of a station, and of all stations near
   * it. Grouping is transitive, so if A is near B and B is near C, all three are in one group.
   *
   * @param name the name of the group's first station, followed by that station's id if another
   *     group in the part has the same name
   * @param stops the stops in the group
   * @param stationIds the ids of the stations in the group
   * @param position the mean position of the stations, if any has a position
   */
  private record StopGroup(
      String name, List<Integer> stops, Set<String> stationIds, Optional<Position> position) {
    /**
     * Divides {@code usedStops} into groups, joining stations that are within {@code metres} of
     * each other. The groups are in order of their first stops.
     */
    static List<StopGroup> of(Stations stations, Collection<Integer> usedStops, int metres) {
      Map<String, String> leaders = clusterStations(stations, usedStops, metres);
      // The key of both maps is the id of a group's first station.
      Map<String, List<Integer>> stopsByGroup = new HashMap<>();
      Map<String, String> names = new LinkedHashMap<>();
      for (int stop : usedStops) {
        String leader = leaders.getOrDefault(stations.id(stop), stations.id(stop));
        stopsByGroup.computeIfAbsent(leader, id -> new ArrayList<>()).add(stop);
        names.putIfAbsent(leader, stations.name(stop));
      }
      List<StopGroup> groups = new ArrayList<>();
      for (Map.Entry<String, String> named : UniqueNames.disambiguate(names).entrySet()) {
        List<Integer> stops = Objects.requireNonNull(stopsByGroup.get(named.getKey()));
        groups.add(create(named.getValue(), stops, stations));
      }
      return groups;
    }

    /**
     * Finds the clusters of stations that lie within {@code metres} of each other. Returns a map
     * from each station's id to the id of the first station in the same cluster. A station without
     * a position is in no cluster, and is left out of the map.
     */
    private static Map<String, String> clusterStations(
        Stations stations, Collection<Integer> usedStops, int metres) {
      Map<String, SpherePoint> points = new LinkedHashMap<>();
      for (int stop : usedStops) {
        Optional<Position> position = stations.position(stop);
        if (metres > 0 && position.isPresent()) {
          points.putIfAbsent(stations.id(stop), Stations.pointAt(position.get()));
        }
      }
      List<String> ids = List.copyOf(points.keySet());
      int[] clusters = Clusters.of(List.copyOf(points.values()), metres);
      Map<String, String> leaders = new HashMap<>();
      for (int station = 0; station < clusters.length; station++) {
        leaders.put(ids.get(station), ids.get(clusters[station]));
      }
      return leaders;
    }

    private static StopGroup create(String name, List<Integer> stops, Stations stations) {
      Set<String> ids = new HashSet<>();
      List<Position> positions = new ArrayList<>();
      for (int stop : stops) {
        if (ids.add(stations.id(stop))) {
          stations.position(stop).ifPresent(positions::add);
        }
      }
      return new StopGroup(name, stops, ids, Stations.meanPosition(positions));
    }
  }
}
