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

/**
 * An input format for timetables. One instance may read many inputs at the same time, so it must
 * keep no state.
 */
public interface TimetableReader {
  /**
   * Returns the file extensions of this format, in lower case and without a dot. A batch searches
   * folders for files with these extensions.
   */
  Set<String> extensions();

  /**
   * Returns whether a batch searches folders for this format's files by default. If not, a batch
   * takes such files only when the user asks for this format.
   */
  default boolean isSearchedByDefault() {
    return true;
  }

  /**
   * Returns whether this is the fallback format. The fallback reads any input that no format
   * recognises, and all input in {@linkplain ReadOptions#strict strict} mode.
   */
  default boolean isFallback() {
    return false;
  }

  /**
   * Returns the choices in {@link ReadOptions#selection}, such as a date, that this reader applies
   * itself. If the user makes any other choice, a note says that it is not used. Leave out {@code
   * PER} and {@code WITHIN} to let {@link NamedTours} apply those two.
   */
  default Set<Selection.Choice> choices() {
    return Set.of();
  }

  /**
   * Returns whether the input is in this format, judging by its first bytes. Read no further than
   * necessary, because the rest of the input may not have arrived yet.
   *
   * @param start the beginning of the input, which may be cut off anywhere
   */
  default boolean recognises(InputStream start, ReadOptions options) throws IOException {
    return false;
  }

  /**
   * Returns whether the input is probably a faulty file of this format, in which case this reader
   * can best explain the fault. This method is consulted only if no reader {@linkplain #recognises
   * recognises} the input. A file's extension takes precedence over resemblance, unless the file
   * resembles the fallback format.
   *
   * @param start the beginning of the input, which may be cut off anywhere
   */
  default boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return false;
  }

  /**
   * Reads the input, and passes its cases and any syntax errors to the listener in order. An
   * implementation must not close the input, and must let the listener's exceptions propagate. If
   * it reports neither a case nor a problem, the application refuses the input.
   *
   * @throws IOException if the input cannot be read, or the listener throws it
   * @throws InputException if there is a problem after which reading cannot continue
   */
  void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException;

  /** Receives the cases, problems and notes that a reader finds in an input. */
  interface Listener {
    /** Receives the next well-formed case. */
    void found(Draft draft) throws IOException;

    /**
     * Receives a syntax error after which reading can continue. The reader must not pass on a draft
     * of the case that has the error.
     */
    void malformed(Problem problem) throws IOException;

    /**
     * Receives a message that the user should always see, such as which date the reader chose.
     * Report a {@linkplain Note#warning warning} before the draft that it concerns, so that the
     * warning is attached to that case.
     */
    default void note(Note note) throws IOException {}

    /**
     * Receives a detail, such as which columns were read. Details are shown only to a user who
     * validates the input or asks for verbose output.
     */
    default void detail(Note note) throws IOException {}
  }

  /**
   * A case that has been parsed but not yet built into a timetable, so it may still turn out to
   * have no route. A draft may be built on another thread. Most readers use {@link NamedTours}
   * rather than implement this interface.
   */
  interface Draft {
    /** Returns the number of tours, which is used to divide the work among threads. */
    int tours();

    /**
     * Builds the case.
     *
     * @throws InputException if the tours do not form a usable timetable, for example because no
     *     route exists
     */
    Case build() throws InputException;

    /** Returns the notes and warnings about how the user's options apply to this case. */
    default List<Note> notes() {
      return List.of();
    }
  }
}
