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
 * Merges the notes about the different day types of an input, so that a repeated note is shown only
 * once. A day type is a set of dates on which the same tours run, such as all ordinary weekdays.
 */
public final class DayTypeNotes {
  private static final int MAX_LISTED_CASES = 8;

  private final Map<Note, List<DayType>> dayTypesByNote = new LinkedHashMap<>();
  private int dayTypeCount;

  /**
   * Adds the notes about the timetable for one set of dates, {@code dayType}. Call this method for
   * every set of dates in order, even if it has no notes, so that {@link #merged} can tell which
   * notes apply to all dates.
   */
  public void add(DayType dayType, List<Note> notes) {
    dayTypeCount++;
    for (Note note : new LinkedHashSet<>(notes)) {
      dayTypesByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(dayType);
    }
  }

  /**
   * Returns the collected notes without duplicates. If a note applies to only some of the input's
   * timetables, it starts with their numbers, as in {@code cases 1, 3}.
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
