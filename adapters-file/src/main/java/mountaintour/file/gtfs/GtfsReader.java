package mountaintour.file.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.ReaderHints;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.gtfs.choice.AllDates;
import mountaintour.file.gtfs.choice.ChosenService;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.files.FeedFolder;
import mountaintour.file.zip.ArchiveDetector;

/** Reads a GTFS feed's zip: one timetable, or one for each kind of day. */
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
        EnumSet.of(
            Selection.Choice.COLUMNS,
            Selection.Choice.SHEET,
            Selection.Choice.LAYOUT,
            Selection.Choice.SKIP_BAD_ROWS));
  }

  /** Any zip may be a feed, so readers that know theirs for sure come first. */
  @Override
  public boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return ArchiveDetector.detect(start) == ArchiveDetector.Kind.OTHER_ZIP;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {

    Feed feed = Feed.read(input, options);
    List<Note> notes = new ArrayList<>(feed.notes());
    try {
      if (ReaderHints.of(options).readsAllDates(options.selection())) {
        AllDates all = new AllDates(feed, options, notes::add);
        passOn(notes, listener);
        for (DayType kind : all.kinds()) {
          listener.found(new PendingCase(FeedTours.ofKind(feed, all, kind, options), options));
        }
      } else {
        ChosenService service = new ChosenService(feed, options, notes::add);
        passOn(notes, listener);
        listener.found(new PendingCase(FeedTours.ofDate(feed, service, options), options));
      }
    } finally {
      passOn(notes, listener); // they may explain a refusal
    }
  }

  private static void passOn(List<Note> notes, Listener listener) throws IOException {
    while (!notes.isEmpty()) {
      listener.note(notes.remove(0));
    }
  }
}
