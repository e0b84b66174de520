package mountaintour.application.service.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import mountaintour.application.Note;
import mountaintour.application.draft.KindOfDay;
import mountaintour.application.wording.Phrases;

/**
 * Gathers the notes about an input's kinds of day, so that one which several kinds have is said
 * once.
 */
public final class KindNotes {
  private static final int NAMED = 8;

  private final Map<Note, List<KindOfDay>> kindsByNote = new LinkedHashMap<>();
  private int kinds;

  /** Takes the kinds in order, and also those that have no notes. */
  public void add(KindOfDay kind, List<Note> notes) {
    kinds++;
    for (Note note : new LinkedHashSet<>(notes)) {
      kindsByNote.computeIfAbsent(note, key -> new ArrayList<>()).add(kind);
    }
  }

  /** A note begins with the kinds that it is about, unless that is all of them. */
  public List<Note> merged() {
    List<Note> notes = new ArrayList<>();
    kindsByNote.forEach(
        (note, about) ->
            notes.add(about.size() == kinds ? note : note.withPrefix(inWords(about) + ": ")));
    return notes;
  }

  private static String inWords(List<KindOfDay> some) {
    return some.size() == 1
        ? some.get(0).inWords()
        : "cases "
            + Phrases.abbreviatedList(
                some.size(), NAMED, index -> Integer.toString(some.get(index).number()));
  }
}
