package mountaintour.application.port.out;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;

/** An input format. One instance serves many inputs at once, so it keeps no state. */
public interface TimetableReader {
  /** The file extensions that a batch picks up for this format, in lower case, without a dot. */
  Set<String> extensions();

  /** If not, a batch searches folders for these extensions only when this format is asked for. */
  default boolean isSearchedByDefault() {
    return true;
  }

  /** Whether this reader gets the input that no reader recognises, and all strict input. */
  default boolean isFallback() {
    return false;
  }

  /**
   * The choices of {@link ReadOptions#selection} that it acts on itself. Any other that the user
   * makes gets a note, which says that it is not used. Leave out {@code PER} and {@code WITHIN} to
   * have {@link NamedTours} apply them.
   */
  default Set<Selection.Choice> choices() {
    return Set.of();
  }

  /**
   * Whether input that starts like this is in this format. Read no further than it takes to tell,
   * since more may not have arrived.
   */
  default boolean recognises(InputStream start, ReadOptions options) throws IOException {
    return false;
  }

  /**
   * As {@link #recognises}, but asked only if no reader recognises the input: whether it is
   * probably a faulty file of this format, so that this reader can best say what is wrong with it.
   * A file's extension counts for more, unless the file resembles the fallback's format.
   */
  default boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return false;
  }

  /**
   * Passes on the cases in order, and any problems of syntax. Does not close the input, and lets
   * whatever the listener throws pass. An input in which it finds neither a case nor a problem is
   * refused.
   *
   * @throws InputException for a problem after which nothing more can be read
   */
  void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException;

  /** Receives what a reader finds. */
  interface Listener {
    void found(Draft draft) throws IOException;

    /** Takes a problem that reading can go on after. Pass on no draft of the case that has it. */
    void malformed(Problem problem) throws IOException;

    /**
     * Takes something that the user should always hear, such as a date that the reader chose. Give
     * a {@linkplain Note#warning warning} before the draft that it is about, so that its case
     * carries it.
     */
    default void note(Note note) throws IOException {}

    /** Takes something for a user who validates or asks for details, such as the columns read. */
    default void detail(Note note) throws IOException {}
  }

  /**
   * A well-formed case that may yet have no route. It may be built on another thread. Most readers
   * use {@link NamedTours}.
   */
  interface Draft {
    /** The number of tours, by which work is shared out. */
    int tours();

    Case build() throws InputException;

    /** What the user should hear about how the options fit this case. */
    default List<Note> notes() {
      return List.of();
    }
  }
}
