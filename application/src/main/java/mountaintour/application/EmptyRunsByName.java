package mountaintour.application;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.domain.Timetable;

/** Turns the runs that a user asked for into the domain's, for the camps of one timetable. */
final class EmptyRunsByName {
  private static final int NAMED = 5;

  private final EmptyRunOptions options;
  private final Camps camps;
  // Names in a table that are no camp, such as a depot. They are numbered after the camps.
  private final Camps waypoints = new Camps();

  private final Set<Integer> named = new HashSet<>(); // the camps and waypoints that tables name
  private final Optional<String> unlocated; // the camp for whose sake a speed is not used

  private record Way(int from, int to) {}

  /** Where a camp has no position, other kinds of run stand in for those at a speed. */
  EmptyRunsByName(EmptyRunOptions asked, Camps camps) {
    this.camps = camps;
    boolean hasOtherKinds = asked.kilometresPerHour() > 0 && !asked.withoutSpeed().isNone();
    unlocated = hasOtherKinds ? camps.firstUnlocated() : Optional.empty();
    options = unlocated.isPresent() ? asked.withoutSpeed() : asked;
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      for (EmptyRunOptions.Row row : table) {
        named.add(number(row.from()));
        named.add(number(row.to()));
      }
    }
  }

  Set<Integer> named() {
    return named;
  }

  /** A sentence about the runs that are used. */
  String inWords() {
    return options.inWords();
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
                  + options.ways()));
    }
    if (waypoints.count() > 0) { // a misspelt camp would otherwise lose its runs in silence
      String names = waypoints.some(IntStream.range(0, waypoints.count()).toArray(), NAMED);
      notes.add(
          new Note(0, "no tour uses " + names + " of the empty runs; runs only pass through"));
    }
    return notes;
  }

  void addTo(Timetable.Builder builder, Unit unit) throws InputException {
    if (options.alongTours()) {
      builder.emptyRunsAlongTours();
    }
    if (options.kilometresPerHour() > 0) {
      builder.straightEmptyRuns(straightRuns());
    }
    for (List<EmptyRunOptions.Row> table : options.tables()) {
      Map<Way, Integer> times = new LinkedHashMap<>();
      for (EmptyRunOptions.Row row : table) {
        times.merge(new Way(number(row.from()), number(row.to())), time(row, unit), Math::min);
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

  private IntBinaryOperator straightRuns() throws InputException {
    SpherePoint[] points = points();
    double metresPerMinute = options.kilometresPerHour() * 1000 / 60;
    int located = camps.count();
    return (a, b) -> {
      if (a >= located || b >= located) { // it was added through Timetable.toBuilder
        throw new IllegalArgumentException(
            "camp "
                + Math.max(a, b)
                + " is new, so it has no position for runs at a speed; set straightEmptyRuns anew");
      }
      return 60 * (int) Math.ceil(points[a].metresTo(points[b]) / metresPerMinute);
    };
  }

  private int number(String name) {
    return camps.find(name).orElseGet(() -> camps.count() + waypoints.add(name, 0));
  }

  private SpherePoint[] points() throws InputException {
    SpherePoint[] points = new SpherePoint[camps.count()];
    for (int camp = 0; camp < points.length; camp++) {
      Optional<Position> position = camps.position(camp);
      if (position.isEmpty()) {
        throw new InputException(
            0,
            "empty runs at a speed need each camp's position, which a GTFS feed gives, and '"
                + camps.name(camp)
                + "' has none; try --empty-runs tours, or a file of runs");
      }
      points[camp] = SpherePoint.at(position.get().latitude(), position.get().longitude());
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
