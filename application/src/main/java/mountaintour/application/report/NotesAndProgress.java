package mountaintour.application.report;

import java.util.function.Consumer;
import mountaintour.application.Note;

/**
 * A receiver of notes that also wants to know how far a long task has come. A caller passes it to a
 * use case in place of a plain receiver.
 *
 * @param stages receives phrases such as {@code solving case 2 of 7}, each replacing the last
 */
public record NotesAndProgress(Consumer<Note> notes, Consumer<String> stages)
    implements Consumer<Note> {
  /**
   * Reports {@code stage} to {@code receiver} if it is a {@code NotesAndProgress}, and otherwise
   * does nothing.
   */
  public static void showStage(Consumer<Note> receiver, String stage) {
    if (receiver instanceof NotesAndProgress both) {
      both.stages.accept(stage);
    }
  }

  @Override
  public void accept(Note note) {
    notes.accept(note);
  }
}
