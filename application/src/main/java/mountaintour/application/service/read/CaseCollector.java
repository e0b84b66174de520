package mountaintour.application.service.read;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.assemble.ShiftRulesFactory;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.TimetableReader;

/**
 * A listener that builds each timetable in an input without solving it, and collects the errors
 * that it finds. It stops the reading after {@link ValidateUseCase#MAX_PROBLEMS} errors.
 */
public final class CaseCollector extends CollectingListener {
  private final Question question;
  private final Consumer<Case> cases;

  public CaseCollector(
      Question question, Consumer<Case> cases, Consumer<Note> notes, Consumer<Note> details) {
    super(notes, details);
    this.question = question;
    this.cases = cases;
  }

  /** Returns the problems found so far, sorted by line number. */
  public List<Problem> problems() {
    return problems.stream().sorted(Comparator.comparingLong(Problem::line)).toList();
  }

  @Override
  public void found(TimetableReader.Draft draft) {
    draft.notes().forEach(this::note);
    try {
      Case built = draft.build();
      if (question.shift().isPresent()) {
        ShiftRulesFactory.create(built, question.shift().get()); // rejects what solving would
      }
      cases.accept(built);
    } catch (InputException e) {
      e.problems().forEach(this::malformed);
    }
  }
}
