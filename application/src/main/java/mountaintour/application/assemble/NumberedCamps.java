package mountaintour.application.assemble;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Unit;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.domain.Timetable;

/** Camps that are called 1, 2, 3 and so on, as in contest input, which needs no draft. */
public record NumberedCamps(int count) implements Places {
  /** See {@link EmptyRunOptions#addTo}. */
  public void addRuns(EmptyRunOptions options, Timetable.Builder builder, Unit unit)
      throws InputException {
    CampLimit.check(count, "", 0);
    EmptyRunsByName runs = new EmptyRunsByName(options, this);
    CampLimit.check(count + runs.waypoints(), "", 0);
    runs.addTo(builder, unit);
  }

  public List<Note> notesOn(EmptyRunOptions options) {
    return new EmptyRunsByName(options, this).notes();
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
  public SortedMap<Integer, Integer> meanings(String name) {
    String key = NameKey.of(name);
    boolean isCamp = key.matches("[1-9][0-9]{0,8}") && Integer.parseInt(key) <= count;
    return isCamp ? Places.everywhere(Integer.parseInt(key) - 1) : new TreeMap<>();
  }
}
