package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Stops;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.Objective;
import mountaintour.domain.Timetable;
import mountaintour.domain.TooLargeException;

/**
 * Applies the user's options for empty runs, minimum turn times and depots to a timetable. All
 * input formats use this class, so that those options behave the same in every format.
 */
public final class OperatingRules {
  private static final int MAX_LISTED_NAMES = 5;
  private static final Duration MIN_DEPOT_STAY = Duration.ofMinutes(30);

  private final Question question;
  private final Places camps;
  private final Stops stops;
  private final Depots depots;
  private final EmptyRunRules runs;

  /**
   * Creates the rules from the user's options in {@code question}, looking up the place names in
   * those options among {@code camps}.
   *
   * @param stops all stops of the input, which are searched for any depot that is not a camp
   * @throws InputException if the options name an unknown or ambiguous depot
   */
  OperatingRules(Question question, Places camps, Stops stops) throws InputException {
    this.question = question;
    this.camps = camps;
    this.stops = stops;
    depots = new Depots(camps, question, stops);
    runs = new EmptyRunRules(question.emptyRuns(), depots);
  }

  /**
   * Returns the user's rules for empty runs, turns and depots, for a timetable whose camps are
   * simply named 1, 2, 3 and so on.
   *
   * @throws InputException if {@code question} names an unknown depot
   */
  public static OperatingRules forNumberedCamps(Question question, int campCount)
      throws InputException {
    return new OperatingRules(question, new NumberedCamps(campCount), new NamedStops());
  }

  /**
   * Checks the user's options for empty runs and turns against a timetable whose camps are named 1,
   * 2, 3 and so on. Returns any notes and warnings, such as that an option names a camp that does
   * not exist.
   *
   * <p>If the options name an unknown depot, the list is empty. That error is reported by {@link
   * #forNumberedCamps} instead.
   */
  public static List<Note> notesForNumberedCamps(Question question, int campCount) {
    try {
      return forNumberedCamps(question, campCount).notes();
    } catch (InputException unknownDepot) {
      return List.of();
    }
  }

  /**
   * Returns notes and warnings about the user's options for empty runs, depots and turn times, such
   * as a name in those options that matches no camp.
   */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>(runs.notes());
    notes.addAll(depots.notes(runs));
    List<String> unused = new ArrayList<>();
    for (String name : question.transfersAtCamps().keySet()) {
      // A stop at which none of these tours ends may be a camp on other dates.
      PlaceResolver.Resolution camp = PlaceResolver.resolve(camps, name);
      if (camp.isAmbiguous() || (!camp.isFound() && stops.findListedStops(name).isEmpty())) {
        unused.add(name);
      }
    }
    if (!unused.isEmpty()) {
      notes.add(warnOfUnusedTransfers(unused));
    }
    return notes;
  }

  /**
   * Throws an exception if empty runs are allowed and there are more places than the {@link
   * CampLimit} permits. The count includes camps, depots and any other places in the user's tables
   * of empty runs. Use this method only for a timetable that is not divided into parts.
   */
  public void checkCampLimit() throws InputException {
    if (runs.areAllowed()) {
      CampLimit.check(depots.count() + runs.waypointCount(), "", 0);
    }
  }

  /**
   * Adds the user's empty runs, minimum turn times, depots and objective to {@code builder}.
   *
   * @param unit the time unit of {@code builder}
   * @throws InputException if empty runs are timed by speed but a camp has no position, if an empty
   *     run does not take a whole number of units, or if a depot cannot be reached
   */
  public void addTo(Timetable.Builder builder, Unit unit) throws InputException {
    runs.addTo(builder, unit);
    if (question.hasFleetRules()) {
      addTurns(builder, unit);
      depots.addTo(question.isOnce() ? builder.once() : builder, runs);
    }
    if (question.routeChangeCost().isPresent()) {
      int routeChange = toUnits(question.routeChangeCost().get(), unit);
      builder.objective(Objective.hours(routeChange, toUnits(MIN_DEPOT_STAY, unit)));
    }
  }

  /**
   * Builds the timetable from {@code builder}. Call {@link #addTo} on the same builder first.
   *
   * @throws InputException if a block must begin or end at a camp that no empty run connects to a
   *     depot, or if the timetable is too large for the hours objective
   */
  public Timetable build(Timetable.Builder builder) throws InputException {
    try {
      return builder.build();
    } catch (NoDepotException e) {
      throw depots.explain(e);
    } catch (TooLargeException e) {
      String part = e.part().isEmpty() ? "" : "in the part " + quoted(e.part()) + ", ";
      String advice = ". Plan fewer tours at a time, with --per, --mode or --route";
      throw new InputException(0, part + e.getMessage() + advice);
    }
  }

  /**
   * Returns the name of a camp or a depot. Depots that are not camps are numbered after the camps.
   */
  public String placeName(int place) {
    return depots.name(place);
  }

  /** Returns the camps, followed by the depots that are not camps. */
  Places places() {
    return depots;
  }

  EmptyRunRules runs() {
    return runs;
  }

  /**
   * Converts {@code time} to a whole number of units, rounding up. Rounding up a minimum time is
   * harmless, because tours only leave at whole units.
   */
  private static int toUnits(Duration time, Unit unit) {
    return (int) -Math.floorDiv(-time.toSeconds(), unit.duration(1).toSeconds());
  }

  private void addTurns(Timetable.Builder builder, Unit unit) {
    builder.transferShare(question.transferShare(), toUnits(Duration.ofMinutes(1), unit));
    // If several names mean one camp, the longest turn applies.
    Map<Integer, Integer> turnsByCamp = new HashMap<>();
    for (Map.Entry<String, Duration> row : question.transfersAtCamps().entrySet()) {
      int turn = toUnits(row.getValue(), unit);
      for (int camp : PlaceResolver.resolve(camps, row.getKey()).placesByPart().values()) {
        builder.transferAt(camp, turnsByCamp.merge(camp, turn, Math::max));
      }
    }
  }

  /**
   * Returns a warning that the user gave turn times for {@code names}, but no camps have those
   * names. Without this warning, a camp whose name was misspelt would silently get the default turn
   * time.
   */
  private Note warnOfUnusedTransfers(List<String> names) {
    String hint =
        names.stream()
            .limit(MAX_LISTED_NAMES)
            .flatMap(name -> PlaceResolver.resolve(camps, name).suggestion().stream())
            .findFirst()
            .map(camp -> " " + Spelling.didYouMean(camp))
            .orElse("");
    String listed = abbreviatedList(names.size(), MAX_LISTED_NAMES, i -> quoted(names.get(i)));
    return Note.warning(
        0,
        "the table of transfers names %s, but no single camp has such a name, so those rows are not used. Correct any misspelt name.%s"
            .formatted(listed, hint));
  }

  /** Camps that are named 1, 2, 3 and so on, and have no positions. */
  private record NumberedCamps(int count) implements Places {
    @Override
    public String name(int camp) {
      return Integer.toString(camp + 1);
    }

    @Override
    public Optional<Position> position(int camp) {
      return Optional.empty();
    }

    @Override
    public Map<Integer, Set<Integer>> findByName(String name) {
      String key = NameKey.of(name);
      boolean isCamp = key.matches("[1-9][0-9]{0,8}") && Integer.parseInt(key) <= count;
      return isCamp ? Map.of(0, Set.of(Integer.parseInt(key) - 1)) : Map.of();
    }
  }
}
