package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.out.TimetableReader;
import org.jspecify.annotations.Nullable;

/**
 * A finished draft on its way to becoming a case. It is assembled once, when its notes or its case
 * are first wanted. It then lets go of the draft, so a reader that keeps no reference leaves that
 * memory to the solver.
 */
public final class PendingCase implements TimetableReader.Draft {
  private final Question question;
  private final int tourCount;
  private final DraftMetadata metadata;
  private final List<Note> notes = new ArrayList<>();

  private @Nullable TimetableDraft draft; // until it is assembled
  private @Nullable Case built;
  private List<Problem> problems = List.of();

  /** Asks what the options do. */
  public PendingCase(TimetableDraft draft, ReadOptions options) {
    this.draft = draft;
    question = options.question();
    tourCount = draft.tourCount();
    metadata = draft.metadata();
  }

  /** Refuses a draft that is still being filled, if it is already sure to have too many camps. */
  public static void checkCampsSoFar(TimetableDraft draft, Question question)
      throws InputException {
    if (!question.emptyRuns().isNone()
        && CampLimit.isExceededBy(draft.stops().count())
        && Parts.groupingTag(draft, question).isEmpty()
        && Camps.isEachStopACamp(draft, question.within())) {
      CampLimit.check(draft.stops().count(), "", 0);
    }
  }

  /** Whether the draft has the facts that a choice needs. Call it before the case is assembled. */
  public synchronized boolean canApply(Selection.Choice choice) {
    return draft != null
        && switch (choice) {
          case PER -> question.per().isPresent() && !Parts.isIgnored(draft, question.per().get());
          case WITHIN -> draft.stops().hasPositions();
          default -> false;
        };
  }

  public DraftMetadata metadata() {
    return metadata;
  }

  @Override
  public int tours() {
    return tourCount;
  }

  @Override
  public synchronized List<Note> notes() {
    assemble();
    return List.copyOf(notes);
  }

  @Override
  public synchronized Case build() throws InputException {
    assemble();
    if (built == null) {
      throw new InputException(problems);
    }
    return built;
  }

  private void assemble() {
    if (draft != null) {
      if (!question.isOnce() && metadata.warningIfRepeated().isPresent()) {
        notes.add(metadata.warningIfRepeated().get());
      }
      try {
        built = CaseAssembler.assemble(draft, question, notes::add);
      } catch (InputException e) {
        problems = e.problems();
      }
      draft = null;
    }
  }
}
