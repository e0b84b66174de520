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
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.files.FeedFolder;
import mountaintour.file.gtfs.selection.DayTypes;
import mountaintour.file.gtfs.selection.SelectedService;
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
        DayTypes dayTypes = new DayTypes(feed, options, notes::add);
        flushNotes(notes, listener);
        for (DayType kind : dayTypes.kinds()) {
          listener.found(
              new PendingCase(
                  FeedDraftBuilder.buildForDayType(feed, dayTypes, kind, options), options));
        }
      } else {
        SelectedService service = new SelectedService(feed, options, notes::add);
        flushNotes(notes, listener);
        listener.found(
            new PendingCase(FeedDraftBuilder.buildForDate(feed, service, options), options));
      }
    } finally {
      flushNotes(notes, listener); // they may explain a refusal
    }
  }

  private static void flushNotes(List<Note> notes, Listener listener) throws IOException {
    while (!notes.isEmpty()) {
      listener.note(notes.remove(0));
    }
  }
}
