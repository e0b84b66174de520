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
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.files.FeedFolder;
import mountaintour.file.gtfs.selection.DayTypes;
import mountaintour.file.gtfs.selection.SelectedTrips;
import mountaintour.file.gtfs.selection.SelectionValidator;
import mountaintour.file.zip.ArchiveDetector;

/**
 * Reads a zipped GTFS feed as one timetable or, with {@code --all-dates}, as one timetable for each
 * day type.
 */
final class GtfsReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of(FeedFolder.EXTENSION);
  }

  /** Returns false, because most zip files in a folder are not GTFS feeds. */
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

  /**
   * Returns whether the input is a zip that is not recognised as another format. Any zip may be a
   * GTFS feed, so this match is weak, and readers that recognise their format for certain take
   * priority.
   */
  @Override
  public boolean resembles(InputStream start, ReadOptions options) throws IOException {
    return ArchiveDetector.detect(start) == ArchiveDetector.Kind.OTHER_ZIP;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    Feed feed = Feed.read(input, options);
    SelectedTrips selected = selectAndReport(feed, listener);
    if (feed.hints().readsAllDates(options.selection())) {
      DayTypes dayTypes = DayTypes.of(selected);
      for (DayType dayType : dayTypes.all()) {
        listener.found(
            new PendingCase(FeedDraftBuilder.buildForDayType(dayTypes, dayType), options));
      }
    } else {
      listener.found(new PendingCase(FeedDraftBuilder.buildForDate(selected), options));
    }
  }

  /**
   * Selects and validates the trips to read. Passes the notes to {@code listener} even if that
   * fails, because they may explain the failure.
   */
  private static SelectedTrips selectAndReport(Feed feed, Listener listener)
      throws IOException, InputException {
    List<Note> notes = new ArrayList<>(feed.notes());
    try {
      SelectedTrips selected = SelectedTrips.select(feed);
      SelectionValidator.validate(selected, notes::add);
      return selected;
    } finally {
      for (Note note : notes) {
        listener.note(note);
      }
    }
  }
}
