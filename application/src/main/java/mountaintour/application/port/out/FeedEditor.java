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

/**
 * Reads a GTFS feed for all of its dates, and writes a copy of the feed with new block ids. This
 * port is not part of the supported API.
 */
public interface FeedEditor {
  /**
   * Reads a zipped feed to its end, without closing the stream.
   *
   * @param notes receives the notes and warnings of all dates together
   */
  OpenFeed open(InputStream zip, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException;

  /** A GTFS feed that has been read. Its content stays available until it is closed. */
  interface OpenFeed extends Closeable {
    /** Returns all trips of the feed, in the order in which the feed lists them. */
    List<ListedTrip> trips();

    /**
     * Returns the day types of the feed. A day type is a set of dates on which the same trips run.
     */
    List<DayType> kinds();

    /**
     * Returns the trips that run on one day type, as a draft timetable whose entries are named by
     * trip id. Each call builds a new draft, so that the caller needs to hold only one in memory.
     */
    TimetableDraft draft(DayType kind) throws InputException;

    /**
     * Writes a copy of the feed as a zip file. Does not close {@code output}.
     *
     * @param blockIds the new block ids, in ASCII, keyed by trip id. All other trips keep their
     *     block ids.
     */
    void copy(Map<String, String> blockIds, OutputStream output) throws IOException, InputException;
  }
}
