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
import mountaintour.domain.Timetable;

/**
 * Applies the empty runs, turn rules and depots of a {@link Question} to a timetable. Every input
 * format goes through this class, so that these options mean the same, and give the same notes, in
 * all formats.
 */
public final class OperatingRules {
  private static final int MAX_LISTED_NAMES = 5;

  private final Question question;
  private final Places camps;
  private final Depots depots;
  private final EmptyRunRules runs;

  /**
   * Resolves the names in {@code question} against {@code camps}.
   *
   * @param stops the input's stops, which may include a depot that no tour uses
   * @throws InputException if the question names an unknown depot
   */
  OperatingRules(Question question, Places camps, Stops stops) throws InputException {
    this.question = question;
    this.camps = camps;
    depots = new Depots(camps, question, stops);
    runs = new EmptyRunRules(question.emptyRuns(), depots);
  }

  /**
   * Returns the rules for a timetable whose camps are named 1, 2, 3 and so on, as in contest input.
   *
   * @throws InputException if the question names an unknown depot
   */
  public static OperatingRules forNumberedCamps(Question question, int campCount)
      throws InputException {
    return new OperatingRules(question, new NumberedCamps(campCount), new NamedStops());
  }

  /**
   * Returns the notes and warnings about how the empty runs and turn rules of {@code question} fit
   * camps that are named 1, 2, 3 and so on. Returns an empty list if the question names an unknown
   * depot, since {@link #forNumberedCamps} reports that error.
   */
  public static List<Note> notesForNumberedCamps(Question question, int campCount) {
    try {
      return forNumberedCamps(question, campCount).notes();
    } catch (InputException unknownDepot) {
      return List.of();
    }
  }

  /**
   * Returns the notes and warnings about how the empty runs and the table of transfers fit the
   * camps.
   */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>(runs.notes());
    List<String> unused = new ArrayList<>();
    for (String name : question.transfersAtCamps().keySet()) {
      if (!PlaceResolver.resolve(camps, name).isFound()) {
        unused.add(name);
      }
    }
    if (!unused.isEmpty()) {
      notes.add(warnOfUnusedTransfers(unused));
    }
    return notes;
  }

  /**
   * Rejects a timetable of a single part that has too many places for empty runs. Depots and the
   * other places in the tables of runs count as well as camps.
   */
  public void checkCampLimit() throws InputException {
    if (runs.areAllowed()) {
      CampLimit.check(depots.count() + runs.waypointCount(), "", 0);
    }
  }

  /**
   * Adds the empty runs, the turn rules and the depots to {@code builder}, whose times count in
   * {@code unit}.
   *
   * @throws InputException if the empty runs do not suit the camps or the unit, or if no run
   *     reaches a depot
   */
  public void addTo(Timetable.Builder builder, Unit unit) throws InputException {
    runs.addTo(builder, unit);
    if (question.hasFleetRules()) {
      addTurns(builder, unit.duration(1).toSeconds());
      depots.addTo(question.isOnce() ? builder.once() : builder, runs);
    }
  }

  /**
   * Builds the timetable, once {@link #addTo} has added these rules to {@code builder}.
   *
   * @throws InputException if a block must begin or end at a camp that no run joins to a depot
   */
  public Timetable build(Timetable.Builder builder) throws InputException {
    try {
      return builder.build();
    } catch (NoDepotException e) {
      throw depots.explain(e);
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
   * Adds the turn rules to {@code builder}. Each turn is rounded up to a whole time unit. Tours
   * leave at whole units, so the rounding does not affect which tours can follow each other.
   */
  private void addTurns(Timetable.Builder builder, long secondsPerUnit) {
    builder.transferShare(question.transferShare(), (int) Math.max(1, 60 / secondsPerUnit));
    // If several names mean one camp, the longest turn applies.
    Map<Integer, Integer> turnsByCamp = new HashMap<>();
    for (Map.Entry<String, Duration> row : question.transfersAtCamps().entrySet()) {
      int turn = (int) ((row.getValue().toSeconds() + secondsPerUnit - 1) / secondsPerUnit);
      for (int camp : PlaceResolver.resolve(camps, row.getKey()).placesByPart().values()) {
        builder.transferAt(camp, turnsByCamp.merge(camp, turn, Math::max));
      }
    }
  }

  /**
   * Warns that the table of transfers has {@code names} that identify no camp. Without the warning,
   * a misspelt camp would silently get the wrong turn.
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
