package mountaintour.application.service.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.TimetableReader;

/**
 * A listener that collects the errors in an input, and passes on its notes and details. It stops
 * the reading after {@link ValidateUseCase#MAX_PROBLEMS} errors.
 */
abstract class CollectingListener implements TimetableReader.Listener {
  final List<Problem> problems = new ArrayList<>();
  private final Consumer<Note> notes;
  private final Consumer<Note> details;

  CollectingListener(Consumer<Note> notes, Consumer<Note> details) {
    this.notes = notes;
    this.details = details;
  }

  @Override
  public void note(Note note) {
    notes.accept(note);
  }

  @Override
  public void detail(Note note) {
    details.accept(note);
  }

  @Override
  public void malformed(Problem problem) {
    problems.add(problem);
    if (problems.size() == ValidateUseCase.MAX_PROBLEMS) {
      throw new ReaderRegistry.StopReadingException();
    }
  }
}
