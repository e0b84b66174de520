package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.Askable;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a reader and its listener, and puts the question to each draft that the reader
 * finds. Each case gets the warnings that came since the one before, unless it is a kind of day,
 * whose reader tells which bear on it.
 */
final class CaseAssemblingListener implements TimetableReader.Listener {
  private final TimetableReader.Listener listener;
  private final Question question;
  private final String format;
  private final Set<Selection.Choice> readerChoices;
  // The choices that the reader leaves alone, but its first draft may yet act on.
  private final List<Selection.Choice> undecidedChoices = new ArrayList<>();
  private final List<Note> pendingWarnings = new ArrayList<>();
  private @Nullable DayTypeNotes dayTypeNotes; // once a kind of day is found
  private boolean hasCaseOrProblem; // of a case or a problem

  CaseAssemblingListener(
      TimetableReader.Listener listener,
      Question question,
      String format,
      Set<Selection.Choice> readerChoices) {
    this.listener = listener;
    this.question = question;
    this.format = format;
    this.readerChoices = readerChoices;
  }

  /** Reads the whole input, with a note for each choice that nothing acts on. */
  void read(TimetableReader reader, InputStream input, ReadOptions options)
      throws IOException, InputException {
    if (!options.selection().equals(Selection.DEFAULT)) {
      for (Selection.Choice choice : Selection.Choice.values()) {
        if (options.selection().has(choice)) {
          checkChoice(choice);
        }
      }
    }
    try {
      reader.read(input, options, this);
    } finally {
      if (dayTypeNotes != null) {
        for (Note note : dayTypeNotes.merged()) {
          listener.note(note);
        }
      }
    }
    if (!hasCaseOrProblem) {
      throw new InputException(0, "there are no tours: the " + format + " reader found nothing");
    }
  }

  @Override
  public void found(TimetableReader.Draft draft) throws IOException {
    TimetableReader.Draft asked = asked(draft);
    if (question.isFleet()
        && asked instanceof PendingCase pending
        && pending.metadata().dayType().isPresent()) {
      DayType kind = pending.metadata().dayType().get();
      dayTypeNotes = dayTypeNotes == null ? new DayTypeNotes() : dayTypeNotes;
      dayTypeNotes.add(kind, pending.notes());
      listener.found(new KindDraft(pending, kind));
    } else {
      listener.found(warned(asked));
    }
  }

  @Override
  public void malformed(Problem problem) throws IOException {
    hasCaseOrProblem = true;
    listener.malformed(problem);
  }

  @Override
  public void note(Note note) throws IOException {
    if (note.isWarning()) {
      pendingWarnings.add(note);
    }
    listener.note(note);
  }

  @Override
  public void detail(Note note) throws IOException {
    listener.detail(note);
  }

  private void checkChoice(Selection.Choice choice) throws IOException {
    boolean isForFleets = choice == Selection.Choice.PER || choice == Selection.Choice.ALL_DATES;
    if (isForFleets && !question.isFleet()) {
      noteUnused(flag(choice), "a route");
    } else if (!readerChoices.contains(choice)) {
      if (choice == Selection.Choice.PER || choice == Selection.Choice.WITHIN) {
        undecidedChoices.add(choice);
      } else {
        noteUnused(flag(choice), format + " input");
      }
    }
  }

  private TimetableReader.Draft asked(TimetableReader.Draft draft) throws IOException {
    hasCaseOrProblem = true;
    TimetableReader.Draft asked =
        draft instanceof Askable askable ? askable.asking(question, readerChoices) : draft;
    while (!undecidedChoices.isEmpty()) {
      Selection.Choice choice = undecidedChoices.remove(0);
      if (!(asked instanceof PendingCase pending && pending.canApply(choice))) {
        // Another word for --per may well apply, so the note names this one.
        String word =
            choice == Selection.Choice.PER ? " " + Printable.quoted(question.per().orElse("")) : "";
        noteUnused(flag(choice) + word, format + " input");
      }
    }
    return asked;
  }

  private TimetableReader.Draft warned(TimetableReader.Draft draft) {
    for (Note note : draft.notes()) {
      if (note.isWarning()) {
        pendingWarnings.add(note);
      }
    }
    if (pendingWarnings.isEmpty()) {
      return draft;
    }
    List<Note> heard = List.copyOf(pendingWarnings);
    pendingWarnings.clear();
    return new WarnedDraft(draft, heard);
  }

  private void noteUnused(String option, String subject) throws IOException {
    note(new Note(0, option + " does not apply to " + subject + ", and is not used"));
  }

  private static String flag(Selection.Choice choice) {
    return "--" + Phrases.label(choice);
  }
}
