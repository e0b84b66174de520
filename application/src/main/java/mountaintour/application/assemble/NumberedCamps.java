package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.NamedStops;
import mountaintour.domain.NoDepotException;
import mountaintour.domain.Timetable;

/** Camps that are called 1, 2, 3 and so on, as in contest input, which needs no draft. */
public record NumberedCamps(int count) implements Places {
  /** See {@link EmptyRunOptions#addTo}. */
  public void addRuns(EmptyRunOptions options, Timetable.Builder builder, Unit unit)
      throws InputException {
    CampLimit.check(count, "", 0);
    EmptyRunRules runs = new EmptyRunRules(options, this);
    CampLimit.check(count + runs.waypointCount(), "", 0);
    runs.addTo(builder, unit);
  }

  /**
   * Gives a timetable a question's runs and its rules for a fleet, and builds it.
   *
   * @return the timetable as a numbered case
   */
  public Case underFleetRules(
      int number, String title, Timetable.Builder builder, Question question, Unit unit)
      throws InputException {
    Depots depots = new Depots(this, question, new NamedStops());
    EmptyRunRules runs = new EmptyRunRules(question.emptyRuns(), depots);
    if (runs.areAllowed()) {
      CampLimit.check(depots.count() + runs.waypointCount(), "", 0);
      runs.addTo(builder, unit);
    }
    new TurnRules(question, this).addTo(builder, unit);
    depots.requireReachable(runs);
    depots.addTo(question.isOnce() ? builder.once() : builder);
    Names names =
        new Names() {
          @Override
          public String title() {
            return title;
          }

          @Override
          public String camp(int camp) {
            return depots.name(camp);
          }

          @Override
          public String tour(int tour) {
            return "";
          }
        };
    try {
      return new Case(number, builder.build(), unit, names, /* numbered= */ true);
    } catch (NoDepotException e) {
      throw depots.explain(e);
    }
  }

  /** What the user should hear about how a question's names fit these camps. */
  public List<Note> notesOn(Question question) {
    List<Note> notes = new ArrayList<>(new TurnRules(question, this).notes());
    if (question.depots().isEmpty()) { // else the runs' other places are meant
      notes.addAll(notesOn(question.emptyRuns()));
    }
    return notes;
  }

  public List<Note> notesOn(EmptyRunOptions options) {
    return new EmptyRunRules(options, this).notes();
  }

  @Override
  public String name(int camp) {
    return Integer.toString(camp + 1);
  }

  @Override
  public Optional<Position> position(int camp) {
    return Optional.empty();
  }

  @Override
  public SortedMap<Integer, Integer> findByName(String name) {
    String key = NameKey.of(name);
    boolean isCamp = key.matches("[1-9][0-9]{0,8}") && Integer.parseInt(key) <= count;
    return isCamp ? Places.inEveryPart(Integer.parseInt(key) - 1) : new TreeMap<>();
  }
}
