package mountaintour.file.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.gtfs.choice.ChosenService;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.files.FeedFolder;
import mountaintour.file.zip.Archives;

/** Reads one timetable from a GTFS feed's zip. */
final class GtfsReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of(FeedFolder.EXTENSION);
  }

  /** Most zips in a folder are not feeds. */
  @Override
  public boolean isSearchedByDefault() {
    return false;
  }

  @Override
  public Set<Selection.Choice> choices() {
    return EnumSet.complementOf(
        EnumSet.of(Selection.Choice.COLUMNS, Selection.Choice.SHEET, Selection.Choice.LAYOUT));
  }

  /** Any zip may be a feed, so readers that know theirs for sure come first. */
  @Override
  public boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return Archives.kind(start) == Archives.Kind.OTHER_ZIP;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {

    Feed feed = Feed.read(input, options);
    for (Note note : feed.notes()) {
      listener.note(note);
    }
    ChosenService service = new ChosenService(feed, options, listener);
    listener.found(new PendingCase(FeedTours.draft(feed, service, options), options));
  }
}
