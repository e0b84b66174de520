package mountaintour.application.report;

import java.util.function.Consumer;
import mountaintour.application.Note;

/**
 * Receives reports of how far a long task has come. A caller that wants them passes a use case a
 * receiver of notes that also implements this interface.
 */
public interface ProgressListener {
  /** Receives a phrase that replaces the previous one, such as {@code solving case 2 of 7}. */
  void showStage(String stage);

  /**
   * Returns {@code notes} if it wants reports of progress, or else a listener that ignores them.
   */
  static ProgressListener of(Consumer<Note> notes) {
    return notes instanceof ProgressListener listener ? listener : stage -> {};
  }
}
