package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.out.TimetableReader;
import org.jspecify.annotations.Nullable;

/**
 * A timetable that has been read from the input, but is converted to its solvable form (a {@link
 * Case}) only on demand. The conversion happens once, on the first call to {@link #notes} or {@link
 * #build}. This object then drops the raw input data, to free memory for the solver.
 */
public final class PendingCase implements TimetableReader.Draft, FleetRulesReceiver {
  private final ReadOptions options;
  private final int tourCount;
  private final DraftMetadata metadata;
  private final List<Note> notes = new ArrayList<>();
  private Question question;
  private @Nullable TimetableDraft draft; // null once the case is assembled
  private @Nullable Case built;
  private @Nullable InputException failure;

  /**
   * Creates a pending timetable from the tours in {@code draft}. The user's settings in {@code
   * options} are applied later, when the timetable is built.
   */
  public PendingCase(TimetableDraft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
    question = options.question();
    tourCount = draft.tourCount();
    metadata = draft.metadata();
  }

  /**
   * Throws an exception if the input read so far already has more camps than are allowed with empty
   * runs. Calling this method while reading stops a huge input before it fills the heap.
   */
  public static void checkCampsSoFar(TimetableDraft draft, Question question)
      throws InputException {
    if (!question.emptyRuns().isNone()
        && CampLimit.isExceededBy(draft.stops().count())
        && Parts.groupingTag(draft, question).isEmpty()
        && Camps.isEachStopACamp(draft, question.within())) {
      CampLimit.check(draft.stops().count(), "", 0);
    }
  }

  /**
   * Returns whether the option {@code --per} or {@code --within} has an effect on this timetable.
   * For example, {@code --within} joins nearby stops, so it has an effect only if the stops have
   * positions. Returns false for any other option, and after the timetable has been built.
   */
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
  public synchronized TimetableReader.Draft withFleetRulesOf(Question asked) {
    question = question.isFleet() ? asked.with(options) : question; // a route has no fleet rules
    return this;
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
      throw Objects.requireNonNull(failure);
    }
    return built;
  }

  private void assemble() {
    if (draft != null) {
      if (question.isOnce()) {
        draft.putDaysInDateOrder();
      }
      try {
        built = CaseAssembler.assemble(draft, question, notes::add);
      } catch (InputException e) {
        failure = e;
      }
      draft = null;
    }
  }
}
