package mountaintour.file.gtfs;

import static mountaintour.application.Selection.Choice.ALL_DATES;
import static mountaintour.application.Selection.Choice.DATE;
import static mountaintour.application.Selection.Choice.MODE;
import static mountaintour.application.Selection.Choice.PER;
import static mountaintour.application.Selection.Choice.ROUTE;
import static mountaintour.application.Selection.Choice.WEEK;
import static mountaintour.application.Selection.Choice.WITHIN;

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
 * Reads a zipped GTFS feed as one timetable. With {@code --all-dates}, reads one timetable for each
 * set of dates on which the same trips run, such as weekdays or Sundays.
 */
final class GtfsReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of(FeedFolder.EXTENSION);
  }

  /**
   * Returns false, so that a batch job skips zip files when it searches a folder for inputs, unless
   * the user asks for GTFS. Most zip files are not GTFS feeds.
   */
  @Override
  public boolean isSearchedByDefault() {
    return false;
  }

  @Override
  public Set<Selection.Choice> choices() {
    return EnumSet.of(DATE, WEEK, ALL_DATES, ROUTE, MODE, WITHIN, PER);
  }

  /**
   * Returns whether the input is a zip other than an Excel workbook. Such a zip is only possibly a
   * GTFS feed, so any reader that recognises the input for certain is preferred to this reader.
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
   * Selects the trips that the user asked for, validates them, and sends the resulting notes to
   * {@code listener}. The notes are sent even if an exception is thrown, because they may explain
   * the exception.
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
