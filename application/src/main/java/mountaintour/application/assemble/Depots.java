package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Stops;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.Timetable;

/** The camps and, numbered after them, the depots that are no camp. */
final class Depots implements Places {
  private final Places camps;
  private final List<ListedStops.Station> others =
      new ArrayList<>(); // each with the name that was typed as its id
  private final Map<String, List<Integer>> placesByName = new LinkedHashMap<>();

  Depots(Places camps, Question question, Stops stops) throws InputException {
    this.camps = camps;
    for (String name : question.depots()) {
      Collection<Integer> meant = meanings(name).values();
      if (meant.isEmpty()) {
        Optional<ListedStops.Station> stop = stops.anyCalled(name);
        Optional<String> spelling =
            stop.isPresent()
                ? stop.map(ListedStops.Station::name)
                : spellingIn(question.emptyRuns(), name);
        String shown = spelling.orElseThrow(() -> unknown(name));
        meant =
            List.of(
                add(
                    name,
                    shown.isEmpty() ? name : shown,
                    stop.flatMap(ListedStops.Station::position)));
      }
      placesByName.put(name, List.copyOf(meant));
    }
    for (Position position : question.depotPositions()) {
      String at = position.latitude() + "," + position.longitude();
      String name = question.depotPositions().size() == 1 ? "Depot" : "Depot " + at;
      placesByName.put(
          at,
          List.of(
              add(
                  at,
                  camps.meanings(name).isEmpty() ? name : "Depot at " + at,
                  Optional.of(position))));
    }
  }

  void addTo(Timetable.Builder builder) {
    for (List<Integer> places : placesByName.values()) {
      places.forEach(builder::depot);
    }
  }

  /** Refuses a depot that is no camp, if no run leads there. */
  void requireReached(EmptyRunsByName runs) throws InputException {
    for (int place = camps.count(); place < count(); place++) {
      if (!runs.mayReach(place)) {
        throw new InputException(
            0,
            "no empty run joins the depot %s to any camp, such as %s; %s"
                .formatted(
                    Printable.quoted(others.get(place - camps.count()).id()),
                    Printable.quoted(camps.name(0)),
                    remedy()));
      }
    }
  }

  InputException refusal(NoDepotException failure) {
    return new InputException(
        0,
        "a block must begin or end at %s, but no empty run joins that camp to the depot %s; %s"
            .formatted(
                Printable.quoted(name(failure.camp())),
                placesByName.keySet().stream()
                    .map(Printable::quoted)
                    .collect(Collectors.joining(" or ")),
                remedy()));
  }

  private String remedy() {
    return camps.firstUnlocated().isEmpty()
        ? "add --empty-runs with a speed, such as 25km/h, or a file of runs"
        : "list from,to,duration in a file and add --empty-runs FILE";
  }

  @Override
  public int count() {
    return camps.count() + others.size();
  }

  @Override
  public String name(int place) {
    return place < camps.count() ? camps.name(place) : others.get(place - camps.count()).name();
  }

  @Override
  public Optional<Position> position(int place) {
    return place < camps.count()
        ? camps.position(place)
        : others.get(place - camps.count()).position();
  }

  /** A depot without a position does not keep the camps from runs at a speed. */
  @Override
  public Optional<String> firstUnlocated() {
    return camps.firstUnlocated();
  }

  @Override
  public SortedMap<Integer, Integer> meanings(String name) {
    SortedMap<Integer, Integer> meanings = camps.meanings(name);
    for (int other = 0; other < others.size() && meanings.isEmpty(); other++) {
      String key = NameKey.of(name);
      if (key.equals(NameKey.of(others.get(other).id()))
          || key.equals(NameKey.of(others.get(other).name()))) {
        return Places.everywhere(camps.count() + other);
      }
    }
    return meanings;
  }

  private int add(String typed, String name, Optional<Position> position) {
    others.add(new ListedStops.Station(typed, name, position));
    return count() - 1;
  }

  private static Optional<String> spellingIn(EmptyRunOptions runs, String name) {
    String key = NameKey.of(name);
    return runs.tables().stream()
        .flatMap(List::stream)
        .flatMap(row -> Stream.of(row.from(), row.to()))
        .filter(place -> NameKey.of(place).equals(key))
        .findFirst();
  }

  private InputException unknown(String name) {
    String hint =
        camps
            .nearest(name, IntStream.range(0, camps.count()))
            .map(camp -> "; did you mean " + Printable.quoted(camps.name(camp)) + "?")
            .orElse("; a position is written as LAT,LON");
    return new InputException(
        0,
        "the depot "
            + Printable.quoted(name)
            + " is no camp, stop or place in a file of empty runs"
            + hint);
  }
}
