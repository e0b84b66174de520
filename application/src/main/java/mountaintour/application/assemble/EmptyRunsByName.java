package mountaintour.application.assemble;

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
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;

/** Turns the runs that a user asked for into the domain's, for the camps of one timetable. */
final class EmptyRunsByName {
  private static final int NAMED = 5;
  private static final int SPELLINGS_CHECKED = 100;

  private final EmptyRunOptions options;
  private final Places camps;
  // Names in a table that are no camp, such as a junction. They are numbered after the camps.
  private final NamedStops waypoints = new NamedStops();
  // What each name in a table means.
  private final Map<String, SortedMap<Integer, Integer>> meanings = new HashMap<>();
  private final Set<Integer> named = new HashSet<>(); // the camps and waypoints that those are
  private final Optional<String> unlocated; // the camp for whose sake a speed is not used

  private record Way(int from, int to) {}

  /** Where a camp has no position, other kinds of run stand in for those at a speed. */
  EmptyRunsByName(EmptyRunOptions options, Places camps) {
    this.options = options;
    this.camps = camps;
    boolean hasOtherKinds = options.alongTours() || !options.tables().isEmpty();
    unlocated =
        options.kilometresPerHour() > 0 && hasOtherKinds
            ? camps.firstUnlocated()
            : Optional.empty();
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

  int waypoints() {
    return waypoints.count();
  }

  /**
   * How many places a part with these camps has runs between, counting all that the tables name.
   */
  int placesWith(Set<Integer> campsOfPart) {
    int places = named.size();
    for (int camp : campsOfPart) {
      places += named.contains(camp) ? 0 : 1;
    }
    return places;
  }

  /** How the runs go, as in {@code as quickly as a tour}. */
  String inWords() {
    StringJoiner ways = new StringJoiner(", or ");
    if (goAtASpeed()) {
      String speed =
          (Math.round(10 * options.kilometresPerHour()) / 10.0 + " km/h").replace(".0", "");
      ways.add("in a straight line at " + speed);
    }
    if (options.alongTours()) {
      ways.add("as quickly as a tour");
    }
    if (!options.tables().isEmpty()) {
      ways.add("by a table of times");
    }
    return ways.toString();
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (unlocated.isPresent()) {
      notes.add(
          new Note(
              0,
              "the speed of empty runs is not used, as the camp "
                  + Printable.quoted(unlocated.get())
                  + " has no position; runs go "
                  + inWords()));
    }
    if (waypoints.count() > 0) {
      String names =
          Phrases.abbreviatedList(
              waypoints.count(), NAMED, i -> Printable.quoted(waypoints.name(i)));
      notes.add(
          new Note(0, "no tour uses " + names + " of the empty runs; runs only pass through"));
      misspeltCamp().ifPresent(notes::add);
    }
    return notes;
  }

  /** Whether the runs tell how far apart camps are, rather than follow the tours. */
  boolean bringOwnTimes() {
    return goAtASpeed() || !options.tables().isEmpty();
  }

  /** Whether a place that no tour uses has a run at all. */
  boolean mayReach(int place) {
    return named.contains(place) || (goAtASpeed() && camps.position(place).isPresent());
  }

  /** A waypoint that is spelt nearly like a camp which the tables do not name. */
  private Optional<Note> misspeltCamp() {
    for (int waypoint = 0; waypoint < Math.min(waypoints.count(), SPELLINGS_CHECKED); waypoint++) {
      String name = waypoints.name(waypoint);
      Optional<Integer> meant =
          camps.nearest(
              name, IntStream.range(0, camps.count()).filter(camp -> !named.contains(camp)));
      if (meant.isPresent()) {
        return Optional.of(
            Note.warning(
                0,
                "the empty runs name %s, but not the camp %s; if that is a typo, mend it, or the camp lacks its runs"
                    .formatted(Printable.quoted(name), Printable.quoted(camps.name(meant.get())))));
      }
    }
    return Optional.empty();
  }

  void addTo(Timetable.Builder builder, Unit unit) throws InputException {
    if (options.alongTours()) {
      builder.emptyRunsAlongTours();
    }
    if (goAtASpeed()) {
      builder.straightEmptyRuns(straightRuns());
    }
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      Map<Way, Integer> times = new LinkedHashMap<>();
      for (EmptyRunOptions.Row row : table) {
        for (Way way : ways(row)) {
          times.merge(way, time(row, unit), Math::min);
        }
      }
      times.forEach(
          (way, there) ->
              builder.emptyRun(
                  way.from(),
                  way.to(),
                  there,
                  times.getOrDefault(new Way(way.to(), way.from()), there)));
    }
  }

  private boolean goAtASpeed() {
    return options.kilometresPerHour() > 0 && unlocated.isEmpty();
  }

  private void resolve(String name) {
    if (!meanings.containsKey(name)) {
      SortedMap<Integer, Integer> byPart = camps.meanings(name);
      meanings.put(name, byPart);
      named.addAll(byPart.isEmpty() ? List.of(waypoint(name)) : byPart.values());
    }
  }

  private int waypoint(String name) {
    return camps.count() + waypoints.number(name);
  }

  /**
   * A name may mean another camp in each part. So a row is a run for each part that has either of
   * its ends.
   */
  private List<Way> ways(EmptyRunOptions.Row row) {
    SortedMap<Integer, Integer> from = Objects.requireNonNull(meanings.get(row.from()));
    SortedMap<Integer, Integer> to = Objects.requireNonNull(meanings.get(row.to()));
    int anyFrom = from.isEmpty() ? waypoint(row.from()) : from.values().iterator().next();
    int anyTo = to.isEmpty() ? waypoint(row.to()) : to.values().iterator().next();
    List<Way> ways = new ArrayList<>();
    from.forEach((part, camp) -> ways.add(new Way(camp, to.getOrDefault(part, anyTo))));
    to.forEach((part, camp) -> ways.add(new Way(from.getOrDefault(part, anyFrom), camp)));
    return ways.isEmpty() ? List.of(new Way(anyFrom, anyTo)) : ways;
  }

  private IntBinaryOperator straightRuns() throws InputException {
    @Nullable SpherePoint[] points = points();
    double metresPerMinute = options.kilometresPerHour() * 1000 / 60;
    int located = camps.count();
    return (a, b) -> {
      if (a >= located || b >= located) { // it was added through Timetable.toBuilder
        throw new IllegalArgumentException(
            "camp "
                + Math.max(a, b)
                + " is new, so it has no position for runs at a speed; set straightEmptyRuns anew");
      }
      SpherePoint from = points[a];
      SpherePoint to = points[b];
      return from == null || to == null
          ? Timetable.NO_EMPTY_RUN
          : 60 * (int) Math.ceil(from.metresTo(to) / metresPerMinute);
    };
  }

  /** Only a depot may lack one. */
  private @Nullable SpherePoint[] points() throws InputException {
    Optional<String> lacking = camps.firstUnlocated();
    if (lacking.isPresent()) {
      throw new InputException(
          0,
          "empty runs at a speed need each camp's position, which a GTFS feed gives, and '"
              + lacking.get()
              + "' has none; try --empty-runs tours, or a file of runs");
    }
    @Nullable SpherePoint[] points = new SpherePoint[camps.count()];
    for (int camp = 0; camp < points.length; camp++) {
      Position position = camps.position(camp).orElse(null);
      points[camp] =
          position == null ? null : SpherePoint.at(position.latitude(), position.longitude());
    }
    return points;
  }

  private static int time(EmptyRunOptions.Row row, Unit unit) throws InputException {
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
