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
  private final List<ListedStops.Station> extraDepots =
      new ArrayList<>(); // each with the name that was typed as its id
  private final Map<String, List<Integer>> placesByName = new LinkedHashMap<>();

  Depots(Places camps, Question question, Stops stops) throws InputException {
    this.camps = camps;
    for (String name : question.depots()) {
      Collection<Integer> places = findByName(name).values();
      if (places.isEmpty()) {
        Optional<ListedStops.Station> stop = stops.findListedStop(name);
        Optional<String> spelling =
            stop.isPresent()
                ? stop.map(ListedStops.Station::name)
                : findInRunTables(question.emptyRuns(), name);
        String displayName = spelling.orElseThrow(() -> unknownDepotError(name));
        places =
            List.of(
                addExtraDepot(
                    name,
                    displayName.isEmpty() ? name : displayName,
                    stop.flatMap(ListedStops.Station::position)));
      }
      placesByName.put(name, List.copyOf(places));
    }
    for (Position position : question.depotPositions()) {
      String coordinates = position.latitude() + "," + position.longitude();
      String name = question.depotPositions().size() == 1 ? "Depot" : "Depot " + coordinates;
      placesByName.put(
          coordinates,
          List.of(
              addExtraDepot(
                  coordinates,
                  camps.findByName(name).isEmpty() ? name : "Depot at " + coordinates,
                  Optional.of(position))));
    }
  }

  void addTo(Timetable.Builder builder) {
    for (List<Integer> places : placesByName.values()) {
      places.forEach(builder::depot);
    }
  }

  /** Refuses a depot that is no camp, if no run leads there. */
  void requireReachable(EmptyRunRules runs) throws InputException {
    for (int place = camps.count(); place < count(); place++) {
      if (!runs.mayReach(place)) {
        throw new InputException(
            0,
            "no empty run joins the depot %s to any camp, such as %s; %s"
                .formatted(
                    Printable.quoted(extraDepots.get(place - camps.count()).id()),
                    Printable.quoted(camps.name(0)),
                    suggestEmptyRuns()));
      }
    }
  }

  InputException explain(NoDepotException failure) {
    return new InputException(
        0,
        "a block must begin or end at %s, but no empty run joins that camp to the depot %s; %s"
            .formatted(
                Printable.quoted(name(failure.camp())),
                placesByName.keySet().stream()
                    .map(Printable::quoted)
                    .collect(Collectors.joining(" or ")),
                suggestEmptyRuns()));
  }

  private String suggestEmptyRuns() {
    return camps.firstWithoutPosition().isEmpty()
        ? "add --empty-runs with a speed, such as 25km/h, or a file of runs"
        : "list from,to,duration in a file and add --empty-runs FILE";
  }

  @Override
  public int count() {
    return camps.count() + extraDepots.size();
  }

  @Override
  public String name(int place) {
    return place < camps.count()
        ? camps.name(place)
        : extraDepots.get(place - camps.count()).name();
  }

  @Override
  public Optional<Position> position(int place) {
    return place < camps.count()
        ? camps.position(place)
        : extraDepots.get(place - camps.count()).position();
  }

  /** A depot without a position does not keep the camps from runs at a speed. */
  @Override
  public Optional<String> firstWithoutPosition() {
    return camps.firstWithoutPosition();
  }

  @Override
  public SortedMap<Integer, Integer> findByName(String name) {
    SortedMap<Integer, Integer> meanings = camps.findByName(name);
    for (int extra = 0; extra < extraDepots.size() && meanings.isEmpty(); extra++) {
      String key = NameKey.of(name);
      if (key.equals(NameKey.of(extraDepots.get(extra).id()))
          || key.equals(NameKey.of(extraDepots.get(extra).name()))) {
        return Places.inEveryPart(camps.count() + extra);
      }
    }
    return meanings;
  }

  private int addExtraDepot(String typedName, String name, Optional<Position> position) {
    extraDepots.add(new ListedStops.Station(typedName, name, position));
    return count() - 1;
  }

  private static Optional<String> findInRunTables(EmptyRunOptions runs, String name) {
    String key = NameKey.of(name);
    return runs.tables().stream()
        .flatMap(List::stream)
        .flatMap(row -> Stream.of(row.from(), row.to()))
        .filter(place -> NameKey.of(place).equals(key))
        .findFirst();
  }

  private InputException unknownDepotError(String name) {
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
