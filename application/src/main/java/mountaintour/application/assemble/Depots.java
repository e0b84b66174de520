package mountaintour.application.assemble;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.Question;
import mountaintour.application.draft.ListedStops.Station;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.Stops;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.Timetable;

/**
 * A numbered list of all camps and of the depots that the user named. The camps come first and keep
 * their own numbers. Depots that are not also camps are numbered after them.
 */
final class Depots implements Places {
  private static final int MAX_LISTED_STOPS = 6;
  private static final int MAX_SITE_METRES = 1000; // stops this close may belong to one depot
  private static final int MAX_KM_TO_CAMP = 50;
  private static final String AMBIGUOUS =
      "the depot %s fits several stops that are far apart. Give one of their ids: %s";
  private static final String FAR_AWAY =
      "the depot %s is over %d km from every camp. Check its position, since latitude and longitude may be swapped.";

  private final Places camps;
  // The depots that are not camps. The id of each is the name or position that the user typed.
  private final List<Station> extraDepots = new ArrayList<>();
  private final Map<String, Collection<Integer>> placesByName = new LinkedHashMap<>();

  Depots(Places camps, Question question, Stops stops) throws InputException {
    this.camps = camps;
    for (String name : question.depots()) {
      PlaceResolver.Resolution known = PlaceResolver.resolve(this, name);
      if (known.isFound()) {
        placesByName.put(name, known.placesByPart().values());
      } else {
        addExtraDepot(findOutsideCamps(name, stops, question.emptyRuns()));
      }
      requireOneSite(name, stops.findListedStops(name));
    }
    for (Position position : question.depotPositions()) {
      String coordinates = position.latitude() + "," + position.longitude();
      String name = question.depotPositions().size() == 1 ? "Depot" : "Depot " + coordinates;
      String freeName = isCamp(name) ? "Depot at " + coordinates : name;
      addExtraDepot(new Station(coordinates, freeName, Optional.of(position)));
    }
  }

  /**
   * Adds the depots to {@code builder}, apart from those that no empty run reaches.
   *
   * @throws InputException if that leaves no depot
   */
  void addTo(Timetable.Builder builder, EmptyRunRules runs) throws InputException {
    List<Integer> usable = findUsable(runs);
    if (usable.isEmpty() && !extraDepots.isEmpty()) {
      String depot = quoted(extraDepots.get(0).id());
      String format = "no empty run joins the depot %s to any camp, such as %s. %s";
      throw new InputException(0, format.formatted(depot, camps.quotedName(0), suggestEmptyRuns()));
    }
    usable.forEach(builder::depot);
  }

  /** Returns a note for each depot that is ignored, and a warning for each that is far away. */
  List<Note> notes(EmptyRunRules runs) {
    List<Note> notes = new ArrayList<>();
    for (int place = camps.count(); place < count(); place++) {
      Station depot = extraDepots.get(place - camps.count());
      if (!runs.mayReach(place) && !findUsable(runs).isEmpty()) {
        String message = "the depot %s is not used, because no empty run joins it to any camp";
        notes.add(new Note(0, message.formatted(quoted(depot.id()))));
      } else if (runs.usesSpeed()
          && IntStream.range(0, camps.count())
              .allMatch(i -> isFar(depot, i, 1000 * MAX_KM_TO_CAMP))) {
        notes.add(Note.warning(0, FAR_AWAY.formatted(quoted(depot.id()), MAX_KM_TO_CAMP)));
      }
    }
    return notes;
  }

  /**
   * Returns an error for the user about a camp that no empty run connects to a depot. The message
   * names the camp and the depots, and suggests how to allow more empty runs.
   */
  InputException explain(NoDepotException failure) {
    String depots = placesByName.keySet().stream().map(Printable::quoted).collect(joining(" or "));
    String camp = quotedName(failure.camp());
    String format =
        "a block must begin or end at %s, but no empty run joins that camp to the depot %s. %s";
    return new InputException(0, format.formatted(camp, depots, suggestEmptyRuns()));
  }

  private String suggestEmptyRuns() {
    return camps.firstWithoutPosition().isEmpty()
        ? "Add --empty-runs with a speed, such as 25km/h, or with a file of runs."
        : "List from,to,duration in a file and add --empty-runs FILE";
  }

  @Override
  public int count() {
    return camps.count() + extraDepots.size();
  }

  @Override
  public String name(int place) {
    int extra = place - camps.count();
    return extra < 0 ? camps.name(place) : extraDepots.get(extra).name();
  }

  @Override
  public Optional<Position> position(int place) {
    int extra = place - camps.count();
    return extra < 0 ? camps.position(place) : extraDepots.get(extra).position();
  }

  /**
   * Returns the name of the first camp that has no position, or empty if every camp has one. A
   * depot without a position is not reported, because empty runs between the camps can still be
   * timed from their positions.
   */
  @Override
  public Optional<String> firstWithoutPosition() {
    return camps.firstWithoutPosition();
  }

  @Override
  public Map<Integer, Set<Integer>> findByName(String name) {
    String key = NameKey.of(name);
    for (int extra = 0; extra < extraDepots.size(); extra++) {
      Station depot = extraDepots.get(extra);
      boolean matches = key.equals(NameKey.of(depot.id())) || key.equals(NameKey.of(depot.name()));
      if (matches && !isCamp(name)) {
        return Map.of(0, Set.of(camps.count() + extra));
      }
    }
    return camps.findByName(name);
  }

  private List<Integer> findUsable(EmptyRunRules runs) {
    return placesByName.values().stream()
        .flatMap(Collection::stream)
        .filter(place -> place < camps.count() || runs.mayReach(place))
        .toList();
  }

  /** Returns whether {@code stop} is known to lie over {@code metres} from {@code place}. */
  private boolean isFar(Station stop, int place, int metres) {
    return Stations.metresBetween(stop.position(), position(place)) > metres;
  }

  /**
   * Rejects a depot name that is ambiguous, because stops far apart from each other have that name.
   * A name that is exactly a stop's id is always accepted.
   *
   * @param matches all stops that the name could mean
   */
  private void requireOneSite(String name, List<Station> matches) throws InputException {
    List<String> ids = matches.stream().map(Station::id).sorted().toList();
    Collection<Integer> chosen = Objects.requireNonNull(placesByName.get(name));
    for (Station stop : matches) {
      if (ids.size() > 1
          && !ids.contains(name)
          && Collections.disjoint(chosen, PlaceResolver.resolve(camps, stop.id()).candidates())
          && chosen.stream().allMatch(place -> isFar(stop, place, MAX_SITE_METRES))) {
        String listed = Phrases.abbreviatedList(ids, MAX_LISTED_STOPS);
        throw new InputException(0, AMBIGUOUS.formatted(quoted(name), listed));
      }
    }
  }

  private boolean isCamp(String name) {
    return PlaceResolver.resolve(camps, name).isFound();
  }

  private void addExtraDepot(Station depot) {
    placesByName.put(depot.id(), List.of(count()));
    extraDepots.add(depot);
  }

  /**
   * Finds a depot that is not a camp. The depot may be any stop of the input or, failing that, a
   * place in the user's tables of empty runs. The returned station has {@code name} as its id.
   */
  private Station findOutsideCamps(String name, Stops stops, EmptyRunOptions runs)
      throws InputException {
    List<Station> listed = stops.findListedStops(name);
    if (!listed.isEmpty()) {
      // A stop with exactly this id wins, and otherwise the one with the lowest id.
      Comparator<Station> exactIdFirst = comparing(each -> !each.id().equals(name));
      Station stop = Collections.min(listed, exactIdFirst.thenComparing(Station::id));
      return new Station(name, stop.name().isEmpty() ? name : stop.name(), stop.position());
    }
    String key = NameKey.of(name);
    return runs.tables().stream()
        .flatMap(List::stream)
        .flatMap(row -> Stream.of(row.from(), row.to()))
        .filter(place -> NameKey.of(place).equals(key))
        .map(place -> new Station(name, place, Optional.empty()))
        .findFirst()
        .orElseThrow(() -> unknownDepotError(name));
  }

  private InputException unknownDepotError(String name) {
    Optional<String> guess = PlaceResolver.resolve(camps, name).suggestion();
    String hint = guess.map(Spelling::didYouMean).orElse("To give a position, write it as LAT,LON");
    String problem = "the depot %s is not a camp, a stop, or a place in a file of empty runs. %s";
    return new InputException(0, problem.formatted(quoted(name), hint));
  }
}
