package mountaintour.file.gtfs;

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
import mountaintour.application.port.out.FeedEditor;
import mountaintour.domain.blocks.ListedTrip;
import mountaintour.file.gtfs.copy.FeedCopier;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.RouteFilter;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.selection.DayTypes;
import mountaintour.file.gtfs.selection.SelectedTrips;
import mountaintour.file.gtfs.selection.SelectionValidator;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipReadException;

/**
 * Opens a GTFS feed so that it can be copied with new block ids. The zip stays open between reading
 * and copying, so the copy is made from exactly the bytes that were read.
 */
final class GtfsEditor implements FeedEditor {
  @Override
  public OpenFeed open(
      InputStream input, ReadOptions options, boolean keepsBlocksWhole, Consumer<Note> notes)
      throws IOException, InputException {
    ZipArchive zip = Feed.openZip(input);
    try {
      Feed feed = Feed.read(zip, options, keepsBlocksWhole);
      feed.notes().forEach(notes);
      SelectedTrips selected = SelectedTrips.select(feed);
      SelectionValidator.validate(selected, notes);
      return new OpenGtfsFeed(zip, feed, DayTypes.of(selected), feed.routeFilter());
    } catch (IOException | InputException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /**
   * A GTFS feed that has been read into memory. The feed's zip is kept open so that it can be
   * copied later with new block ids.
   *
   * @param filter the routes and modes that the user selected
   */
  private record OpenGtfsFeed(ZipArchive zip, Feed feed, DayTypes feedDayTypes, RouteFilter filter)
      implements OpenFeed {
    @Override
    public List<ListedTrip> trips() {
      return feed.trips().all().stream().map(this::describe).toList();
    }

    private ListedTrip describe(Trip trip) {
      return new ListedTrip(
          trip.id(), trip.blockId(), filter.accepts(trip.route()), trip.isFrequencyBased());
    }

    @Override
    public List<DayType> dayTypes() {
      return feedDayTypes.all();
    }

    @Override
    public TimetableDraft draft(DayType dayType) throws InputException {
      return FeedDraftBuilder.buildForDayType(feedDayTypes, dayType);
    }

    @Override
    public void copy(Map<String, String> blockIds, OutputStream output)
        throws IOException, InputException {
      try {
        FeedCopier.write(zip, feed.options().encoding(), blockIds, output);
      } catch (ZipReadException e) {
        throw Feed.toInputException(e);
      }
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
