package mountaintour.application.port.out;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.blocks.ListedTrip;

/** Reads a GTFS feed for all its dates, and copies it with other block ids. */
public interface FeedEditor {
  /**
   * Reads the input to its end, and does not close it. The notes are those of all dates together.
   */
  OpenFeed open(InputStream zip, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException;

  /** A feed that has been read, and is kept until it is closed. */
  interface OpenFeed extends Closeable {
    /** All of them, in the feed's order. */
    List<ListedTrip> trips();

    List<DayType> kinds();

    /**
     * A new draft each time, so that only one need be held. Its entries are named by their trips'
     * ids.
     */
    TimetableDraft draft(DayType kind) throws InputException;

    /**
     * Writes the feed as a zip, and does not close the output.
     *
     * @param blockIds by trip id, in ASCII; the other trips keep what they have
     */
    void copy(Map<String, String> blockIds, OutputStream output) throws IOException, InputException;
  }
}
