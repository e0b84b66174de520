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
   * Returns whether a batch that searches a folder picks up this format's files by default. If not,
   * the batch picks them up only when the user asks for this format.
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
   * Returns which of the user's options for selecting input, such as the date, this reader
   * supports. If the user sets an unsupported option, the application prints a note that the option
   * is ignored.
   *
   * <p>A reader that uses {@link NamedTours} need not list {@link Selection.Choice#PER} or {@link
   * Selection.Choice#WITHIN}, because {@code NamedTours} handles both.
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
   * Returns whether the input looks like a faulty file of this format. This lets the application
   * pick the reader that can best explain the fault, when no reader {@linkplain #recognises
   * recognises} the input.
   *
   * <p>A known file extension normally takes priority over this method. Only the {@linkplain
   * #isFallback fallback reader} can overrule the extension by returning true.
   *
   * @param start the beginning of the input, which may be cut off anywhere
   */
  default boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return false;
  }

  /**
   * Reads the input, and passes its timetables and any syntax errors to the listener in order. An
   * implementation must not close the input, and must let the listener's exceptions propagate. If
   * the listener receives neither a timetable nor an error, the application rejects the input as
   * empty.
   *
   * @throws IOException if the input cannot be read, or the listener throws it
   * @throws InputException if there is a problem after which reading cannot continue
   */
  void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException;

  /** Receives the timetables, problems and notes that a reader finds in an input. */
  interface Listener {
    /** Receives the next timetable of the input that was parsed without a syntax error. */
    void found(Draft draft) throws IOException;

    /**
     * Receives a syntax error after which reading can continue. The reader must not pass the
     * timetable that contains the error to {@link #found}.
     */
    void malformed(Problem problem) throws IOException;

    /**
     * Receives a message that the user should always see, such as which date the reader chose. A
     * {@linkplain Note#warning warning} is attached to the next timetable passed to {@link #found},
     * so report the warning first.
     */
    default void note(Note note) throws IOException {}

    /**
     * Receives a detail, such as which columns were read. Details are shown only to a user who
     * validates the input or asks for verbose output.
     */
    default void detail(Note note) throws IOException {}
  }

  /**
   * A timetable that has been parsed but not yet built and checked, so it may still turn out to
   * have no route. The application may call {@link #build} on another thread than the reader's.
   * Most readers use {@link NamedTours} rather than implement this interface.
   */
  interface Draft {
    /**
     * Returns the number of tours. The application uses this number to divide the work among
     * threads.
     */
    int tours();

    /**
     * Builds and checks the timetable, and returns it with its names and unit of time.
     *
     * @throws InputException if the tours do not form a usable timetable, for example because no
     *     route exists
     */
    Case build() throws InputException;

    /** Returns the notes and warnings about how the user's options apply to this timetable. */
    default List<Note> notes() {
      return List.of();
    }
  }
}
