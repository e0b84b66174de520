package mountaintour.application.service.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.draft.DayType;
import mountaintour.application.wording.Phrases;

/**
 * Collects the notes about all day types of an input, so that a note which applies to several day
 * types is shown only once.
 */
public final class DayTypeNotes {
  private static final int MAX_LISTED_CASES = 8;

  private final Map<Note, List<DayType>> dayTypesByNote = new LinkedHashMap<>();
  private int dayTypeCount;

  /**
   * Records the {@code notes} of {@code dayType}. Call this method for every day type in order,
   * including those that have no notes.
   */
  public void add(DayType dayType, List<Note> notes) {
    dayTypeCount++;
    for (Note note : new LinkedHashSet<>(notes)) {
      dayTypesByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(dayType);
    }
  }

  /**
   * Returns each distinct note once. A note is prefixed with the day types that it applies to,
   * unless it applies to all of them.
   */
  public List<Note> merged() {
    List<Note> notes = new ArrayList<>();
    dayTypesByNote.forEach(
        (note, dayTypes) ->
            notes.add(
                dayTypes.size() == dayTypeCount
                    ? note
                    : note.withPrefix(describe(dayTypes) + ": ")));
    return notes;
  }

  private static String describe(List<DayType> dayTypes) {
    return dayTypes.size() == 1
        ? dayTypes.get(0).describe()
        : "cases "
            + Phrases.abbreviatedList(
                dayTypes.size(),
                MAX_LISTED_CASES,
                index -> Integer.toString(dayTypes.get(index).number()));
  }
}
