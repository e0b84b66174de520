package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Unit;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.DisjointSets;
import org.jspecify.annotations.Nullable;

/**
 * Adds the empty runs that the user allows to a timetable. The user's options refer to places by
 * name, and this class converts the names to numbers.
 *
 * <p>A <em>place</em> is usually a camp or a depot. The user's table of empty runs may also name
 * other places, such as a road junction, that empty runs only pass through. These are called
 * <em>waypoints</em>.
 */
final class EmptyRunRules {
  private static final int MAX_LISTED_NAMES = 5;
  private static final int MAX_SPELLING_CHECKS = 100;

  private final EmptyRunOptions options;
  private final Places places;
  // Waypoints are numbered after the camps and depots.
  private final NamedStops waypoints = new NamedStops();
  // For each name in a table, the place that it means in each part. Empty for a waypoint.
  private final Map<String, SortedMap<Integer, Integer>> placesByName = new HashMap<>();
  // The camps, depots and waypoints that the tables name.
  private final Set<Integer> placesInTables = new HashSet<>();
  // The name of a camp without a position, if that makes the user's speed unusable.
  private final Optional<String> campWithoutPosition;

  private record Run(int from, int to) {}

  /**
   * Creates the rules for the empty runs in {@code options}, looking up each place name in {@code
   * places}.
   */
  EmptyRunRules(EmptyRunOptions options, Places places) {
    this.options = options;
    this.places = places;
    // A speed needs every camp's position. If one is missing, drop the speed rather than fail,
    // provided that the user also allows another kind of empty run.
    boolean hasOtherKinds = options.alongTours() || !options.tables().isEmpty();
    boolean mayDropSpeed = options.kilometresPerHour() > 0 && hasOtherKinds;
    campWithoutPosition = mayDropSpeed ? places.firstWithoutPosition() : Optional.empty();
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      for (EmptyRunOptions.Row row : table) {
        resolve(row.from());
        resolve(row.to());
      }
    }
  }

  boolean areAllowed() {
    return !options.isNone();
  }

  int waypointCount() {
    return waypoints.count();
  }

  /**
   * Counts the places that empty runs may connect in one part, so that the caller can check the
   * {@code CampLimit}. Each of the part's camps counts. So does every other camp, depot or junction
   * that the user's tables of empty runs name.
   */
  int countPlacesWith(Set<Integer> campsOfPart) {
    int placeCount = placesInTables.size();
    for (int camp : campsOfPart) {
      placeCount += placesInTables.contains(camp) ? 0 : 1;
    }
    return placeCount;
  }

  /**
   * Returns a phrase that tells the user how empty runs are timed, such as {@code in a straight
   * line at 25 km/h}. Callers put the words "Empty runs go" before it.
   */
  String describe() {
    StringJoiner kinds = new StringJoiner(", or ");
    if (usesSpeed()) {
      String speed =
          (Math.round(10 * options.kilometresPerHour()) / 10.0 + " km/h").replace(".0", "");
      kinds.add("in a straight line at " + speed);
    }
    if (options.alongTours()) {
      kinds.add("as quickly as a tour");
    }
    if (!options.tables().isEmpty()) {
      kinds.add("by a table of times");
    }
    return kinds.toString();
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (campWithoutPosition.isPresent()) {
      String message =
          "the speed of empty runs is not used, because the camp %s has no position. Empty runs go %s.";
      notes.add(new Note(0, message.formatted(quoted(campWithoutPosition.get()), describe())));
    }
    if (waypoints.count() > 0) {
      String names =
          abbreviatedList(waypoints.count(), MAX_LISTED_NAMES, i -> quoted(waypoints.name(i)));
      String message =
          "no tour uses %s in the table of empty runs. Runs only pass through such places.";
      notes.add(new Note(0, message.formatted(names)));
      warnOfMisspeltCamp().ifPresent(notes::add);
    }
    return notes;
  }

  /**
   * Returns whether an empty run may connect two camps even if no tour goes between them. This is
   * true if the user gave a driving speed or a table of times for empty runs.
   */
  boolean areIndependentOfTours() {
    return usesSpeed() || !options.tables().isEmpty();
  }

  /**
   * Returns whether an empty run could reach a depot that is not a camp. That is possible if the
   * user's table of empty runs names the depot. It is also possible if the depot has a position and
   * the user gave a driving speed.
   *
   * @param place the depot's number
   */
  boolean mayReach(int place) {
    return placesInTables.contains(place) || (usesSpeed() && places.position(place).isPresent());
  }

  /**
   * Returns a warning if a name in the user's tables of empty runs looks like a misspelt camp. For
   * example, the tables name the unknown place {@code Harbuor} and never name the camp {@code
   * Harbour}.
   */
  private Optional<Note> warnOfMisspeltCamp() {
    int checkedCount = Math.min(waypoints.count(), MAX_SPELLING_CHECKS);
    for (int waypoint = 0; waypoint < checkedCount; waypoint++) {
      String name = waypoints.name(waypoint);
      IntStream unnamed =
          IntStream.range(0, places.count()).filter(camp -> !placesInTables.contains(camp));
      Optional<String> camp = PlaceResolver.suggest(places, name, unnamed);
      if (camp.isPresent()) {
        String message =
            "the empty runs name %s, but not the camp %s. If that is a typo, fix it so that the camp gets its runs.";
        return Optional.of(Note.warning(0, message.formatted(quoted(name), quoted(camp.get()))));
      }
    }
    return Optional.empty();
  }

  /**
   * Adds the empty runs to {@code builder}. A row of the user's table for A to B also allows B to A
   * in the same time, unless the table has a separate row for B to A.
   *
   * @param unit the time unit of {@code builder}
   * @throws InputException if the user gave a speed but a camp has no position, or if the duration
   *     of an empty run is not a whole number of units
   */
  void addTo(Timetable.Builder builder, Unit unit) throws InputException {
    if (options.alongTours()) {
      builder.emptyRunsAlongTours();
    }
    if (usesSpeed()) {
      builder.straightEmptyRuns(straightLineTimes());
    }
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      Map<Run, Integer> times = new LinkedHashMap<>();
      for (EmptyRunOptions.Row row : table) {
        for (Run run : expandRow(row)) {
          times.merge(run, durationInUnits(row, unit), Math::min);
        }
      }
      for (Map.Entry<Run, Integer> outward : times.entrySet()) {
        Run run = outward.getKey();
        int back = times.getOrDefault(new Run(run.to(), run.from()), outward.getValue());
        builder.emptyRun(run.from(), run.to(), outward.getValue(), back);
      }
    }
  }

  /** Returns the sets of places that the runs in the user's tables connect. */
  DisjointSets joinListedPlaces() {
    DisjointSets joined = new DisjointSets(places.count() + waypoints.count());
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      table.forEach(row -> expandRow(row).forEach(run -> joined.unite(run.from(), run.to())));
    }
    return joined;
  }

  boolean usesSpeed() {
    return options.kilometresPerHour() > 0 && campWithoutPosition.isEmpty();
  }

  private void resolve(String name) {
    if (!placesByName.containsKey(name)) {
      SortedMap<Integer, Integer> byPart = PlaceResolver.resolve(places, name).placesByPart();
      placesByName.put(name, byPart);
      placesInTables.addAll(byPart.isEmpty() ? List.of(waypointNumber(name)) : byPart.values());
    }
  }

  private int waypointNumber(String name) {
    return places.count() + waypoints.numberOf(name);
  }

  /**
   * Converts one row of the user's table of empty runs from place names to place numbers. One row
   * can give several runs, because a name such as {@code Pier} may mean one camp for the buses and
   * another for the ferries.
   */
  private List<Run> expandRow(EmptyRunOptions.Row row) {
    SortedMap<Integer, Integer> from = Objects.requireNonNull(placesByName.get(row.from()));
    SortedMap<Integer, Integer> to = Objects.requireNonNull(placesByName.get(row.to()));
    int anyFrom = from.isEmpty() ? waypointNumber(row.from()) : from.values().iterator().next();
    int anyTo = to.isEmpty() ? waypointNumber(row.to()) : to.values().iterator().next();
    List<Run> runs = new ArrayList<>();
    from.forEach((part, camp) -> runs.add(new Run(camp, to.getOrDefault(part, anyTo))));
    to.forEach((part, camp) -> runs.add(new Run(from.getOrDefault(part, anyFrom), camp)));
    return runs.isEmpty() ? List.of(new Run(anyFrom, anyTo)) : runs;
  }

  private IntBinaryOperator straightLineTimes() throws InputException {
    @Nullable SpherePoint[] points = spherePoints();
    double metresPerMinute = options.kilometresPerHour() * 1000 / 60;

    return (a, b) -> {
      if (Math.max(a, b) >= points.length) { // a camp added later, through Timetable.toBuilder
        throw new IllegalArgumentException(
            "camp %s is new, so it has no position for runs at a speed. Call straightEmptyRuns again."
                .formatted(Math.max(a, b)));
      }
      SpherePoint from = points[a];
      SpherePoint to = points[b];
      return from == null || to == null
          ? Timetable.NO_EMPTY_RUN
          : 60 * (int) Math.ceil(from.metresTo(to) / metresPerMinute);
    };
  }

  /**
   * Returns the positions of the camps, followed by those of any other depots. Such a depot may
   * have no position, and then its element is null.
   *
   * @throws InputException if a camp has no position
   */
  private @Nullable SpherePoint[] spherePoints() throws InputException {
    Optional<String> unlocated = places.firstWithoutPosition();
    if (unlocated.isPresent()) {
      throw new InputException(
          0,
          "empty runs at a speed need each camp's position, but '%s' has none. Try --empty-runs tours, or a file of runs."
              .formatted(unlocated.get()));
    }
    @Nullable SpherePoint[] points = new SpherePoint[places.count()];
    for (int camp = 0; camp < points.length; camp++) {
      points[camp] = places.position(camp).map(Stations::pointAt).orElse(null);
    }
    return points;
  }

  private static int durationInUnits(EmptyRunOptions.Row row, Unit unit) throws InputException {
    long time = row.duration().dividedBy(unit.duration(1));
    if (!unit.duration(time).equals(row.duration())) {
      throw new InputException(
          0,
          "the empty run from '%s' to '%s' must take a whole number of %ss, as this input counts in them"
              .formatted(row.from(), row.to(), unit.label()));
    }
    return (int) time;
  }
}
