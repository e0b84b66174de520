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
    for (Map.Entry<Note, List<DayType>> entry : dayTypesByNote.entrySet()) {
      boolean appliesToAll = entry.getValue().size() == dayTypeCount;
      notes.add(entry.getKey().withPrefix(appliesToAll ? "" : describe(entry.getValue()) + ": "));
    }
    return notes;
  }

  private static String describe(List<DayType> dayTypes) {
    if (dayTypes.size() == 1) {
      return dayTypes.get(0).describe();
    }
    List<String> numbers = dayTypes.stream().map(type -> Integer.toString(type.number())).toList();
    return "cases " + Phrases.abbreviatedList(numbers, MAX_LISTED_CASES);
  }
}
