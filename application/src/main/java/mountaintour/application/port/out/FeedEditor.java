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
 * Reads the trips of a GTFS feed on all of its dates, and writes a copy of the feed with new block
 * ids. This interface is not part of the supported API.
 */
public interface FeedEditor {
  /**
   * Reads a zipped GTFS feed to its end, without closing the stream.
   *
   * @param keepsBlocksWhole whether to also read the trips that share a block id with a trip of the
   *     selected routes and modes
   * @param notes receives the notes and warnings about the feed, which cover all of its dates
   */
  OpenFeed open(
      InputStream zip, ReadOptions options, boolean keepsBlocksWhole, Consumer<Note> notes)
      throws IOException, InputException;

  /** A GTFS feed that has been read. Its content stays available until it is closed. */
  interface OpenFeed extends Closeable {
    /** Returns all trips of the feed, in the order in which the feed lists them. */
    List<ListedTrip> trips();

    /**
     * Returns the day types of the feed. A day type is a set of dates on which the same trips run.
     */
    List<DayType> dayTypes();

    /**
     * Returns a draft timetable of the trips that run on the dates of {@code dayType}. Each trip
     * becomes a tour whose name is the trip's id. The draft is built anew on each call, so only one
     * draft needs to be in memory at a time.
     */
    TimetableDraft draft(DayType dayType) throws InputException;

    /**
     * Writes a copy of the feed as a zip file. Does not close {@code output}.
     *
     * @param blockIds the new block ids, in ASCII, keyed by trip id. All other trips keep their
     *     block ids.
     */
    void copy(Map<String, String> blockIds, OutputStream output) throws IOException, InputException;
  }
}
