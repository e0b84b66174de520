package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.FleetRulesReceiver;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableReader.Draft;
import mountaintour.application.port.out.TimetableReader.Listener;
import mountaintour.application.wording.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Runs a reader on one input, and forwards each timetable that it finds to another listener. Along
 * the way, this class tells the user about options that have no effect on the input, checks that
 * each timetable has the empty runs and depots that the user asked for, and attaches the reader's
 * warnings to the timetables.
 */
final class CaseAssemblingListener implements Listener {
  private final Listener listener;
  private final TimetableReader reader;
  private final ReadOptions options;
  private final Question question;
  private final String format;

  // Options that the reader does not apply itself. The first draft shows whether they are used.
  private final List<Selection.Choice> undecidedChoices = new ArrayList<>();
  private final List<Note> pendingWarnings = new ArrayList<>();
  private @Nullable DayTypeNotes dayTypeNotes; // null until a day type is found
  private boolean hasCaseOrProblem;

  CaseAssemblingListener(
      String format, TimetableReader reader, ReadOptions options, Listener listener) {
    this.format = format;
    this.reader = reader;
    this.options = options;
    this.listener = listener;
    question = options.question();
  }

  /**
   * Reads the whole input, and tells the user about each option that has no effect on this input.
   *
   * @throws InputException if an error stops the reader, or if the reader reports neither a
   *     timetable nor an error
   */
  void read(InputStream input) throws IOException, InputException {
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
  public void found(Draft reported) throws IOException {
    hasCaseOrProblem = true;
    Draft draft =
        reported instanceof NamedTours tours ? tours.asking(question, reader.choices()) : reported;
    if (question.hasFleetRules() && reported instanceof FleetRulesReceiver receiver) {
      draft = receiver.withFleetRulesOf(question);
    }
    noteChoicesUnusedBy(draft);
    List<Note> notes = draft.notes();
    if (question.isFleet()
        && draft instanceof PendingCase pending
        && pending.metadata().dayType().isPresent()) {
      DayType dayType = pending.metadata().dayType().get();
      dayTypeNotes = dayTypeNotes == null ? new DayTypeNotes() : dayTypeNotes;
      dayTypeNotes.add(dayType, notes);
      Set<Note> warnings = warningsAmong(pending.metadata().dayTypeWarnings(), notes);
      listener.found(new CheckedDraft(draft, question, List.of(), warnings, dayType));
    } else {
      // Unlike a day type, an ordinary case gets all warnings reported since the previous case.
      Set<Note> warnings = warningsAmong(pendingWarnings, notes);
      pendingWarnings.clear();
      boolean hasRules = question.hasFleetRules() || !question.emptyRuns().isNone();
      // Plain contest input may have millions of cases, which need no wrapper.
      boolean isPlain = warnings.isEmpty() && !hasRules;
      listener.found(isPlain ? draft : new CheckedDraft(draft, question, notes, warnings, null));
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
    } else if (!reader.choices().contains(choice)) {
      if (choice == Selection.Choice.PER || choice == Selection.Choice.WITHIN) {
        undecidedChoices.add(choice);
      } else {
        noteUnused(flag(choice), format + " input");
      }
    }
  }

  private void noteChoicesUnusedBy(Draft draft) throws IOException {
    for (Selection.Choice choice : undecidedChoices) {
      if (!(draft instanceof PendingCase pending && pending.canApply(choice))) {
        // Another value of --per may well apply, so the note quotes this value.
        String value =
            choice == Selection.Choice.PER ? " " + Printable.quoted(question.per().orElse("")) : "";
        noteUnused(flag(choice) + value, format + " input");
      }
    }
    undecidedChoices.clear();
  }

  private static Set<Note> warningsAmong(List<Note> readerNotes, List<Note> draftNotes) {
    Set<Note> warnings = new LinkedHashSet<>();
    for (List<Note> notes : List.of(readerNotes, draftNotes)) {
      for (Note note : notes) {
        if (note.isWarning()) {
          warnings.add(note);
        }
      }
    }
    return warnings;
  }

  private void noteUnused(String option, String subject) throws IOException {
    note(new Note(0, option + " does not apply to " + subject + ", and is not used"));
  }

  private static String flag(Selection.Choice choice) {
    return "--" + Phrases.label(choice);
  }
}
