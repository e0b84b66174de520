package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedListing;
import mountaintour.file.gtfs.files.GtfsFile;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipLimits;
import mountaintour.file.zip.ZipReadException;

/**
 * The contents of a GTFS feed. Of each trip's stops, only the first and the last are kept.
 *
 * @param options the options that the feed was read with. If they name a date, trips that are not
 *     needed for that date may have no stops or times, because their rows were skipped.
 * @param notes messages for the user about the format of the files, such as extra cells in a row
 * @param keepsBlocksWhole whether selecting a trip also selects the other trips of its block
 */
public record Feed(
    ReadOptions options,
    FeedRoutes routes,
    ServiceCalendar calendar,
    FeedTrips trips,
    FeedTransfers transfers,
    FeedStops stops,
    FaultLog faults,
    List<Note> notes,
    boolean keepsBlocksWhole) {
  private static final ZipLimits ZIP_LIMITS = new ZipLimits(8000, 8000);

  public static Feed read(InputStream input, ReadOptions options)
      throws IOException, InputException {
    try (ZipArchive zip = openZip(input)) {
      return read(zip, options, /* keepsBlocksWhole= */ false);
    }
  }

  public static Feed read(ZipArchive zip, ReadOptions options, boolean keepsBlocksWhole)
      throws IOException, InputException {
    FeedListing listing = FeedListing.of(zip.entries());
    FaultLog faults = new FaultLog();
    FeedRoutes routes = new FeedRoutes(faults);
    boolean isForFleet = ReaderHints.of(options).needsVehicleFacts();
    FeedTrips trips = new FeedTrips(routes, faults, isForFleet);
    List<Note> notes = new ArrayList<>(listing.notes());
    ServiceCalendar calendar = new ServiceCalendar();
    FeedTransfers transfers = new FeedTransfers();
    FeedStops stops = new FeedStops(faults);
    Feed feed =
        new Feed(
            options, routes, calendar, trips, transfers, stops, faults, notes, keepsBlocksWhole);
    try {
      for (Map.Entry<GtfsFile, ZipArchive.Entry> file : listing.files().entrySet()) {
        if (isForFleet || file.getKey() != GtfsFile.TRANSFERS) { // a route has no use for transfers
          feed.readFile(file.getKey(), zip, file.getValue());
        }
      }
      return feed;
    } catch (ZipReadException e) {
      throw toInputException(e);
    }
  }

  /** Reads {@code input} to its end and opens it as a zip, which the caller must close. */
  public static ZipArchive openZip(InputStream input) throws IOException, InputException {
    try {
      return ZipArchive.read(input, ZIP_LIMITS);
    } catch (ZipReadException e) {
      throw toInputException(e);
    }
  }

  /** Converts a failure to read the feed's zip into an error that tells the user what to do. */
  public static InputException toInputException(ZipReadException failure) {
    String advice =
        switch (failure.kind()) {
          case NOT_A_ZIP -> ", as a GTFS feed must be";
          case CUT_SHORT -> ". Fetch it again.";
          case DAMAGED -> ". Fetch it again, or unpack it and name the folder.";
          case ENCRYPTED -> ". Unpack it with its password and name the folder.";
          case UNKNOWN_METHOD -> ". Unpack it and name the folder.";
          case PAST_LIMIT -> "";
        };
    return new InputException(0, failure.getMessage() + advice);
  }

  public Selection selection() {
    return options.selection();
  }

  public ReaderHints hints() {
    return ReaderHints.of(options);
  }

  /**
   * Returns the trips of the routes and modes that the user selected, whichever dates they run on,
   * in the order of trips.txt.
   *
   * @throws InputException if the user named a route or mode that the feed does not have
   */
  public List<Trip> tripsOfSelectedRoutes() throws InputException {
    return trips.all().stream().filter(routeFilter()::accepts).toList();
  }

  /** Returns the test of whether {@code --route} and {@code --mode} select a trip. */
  public RouteFilter routeFilter() throws InputException {
    RouteFilter filter = routes.filterFor(selection());
    return keepsBlocksWhole ? filter.withWholeBlocks(trips.all()) : filter;
  }

  private void readFile(GtfsFile kind, ZipArchive zip, ZipArchive.Entry entry)
      throws IOException, InputException {
    try (InputStream content = zip.open(entry)) {
      FeedFileReader file = new FeedFileReader(kind, content, options.encoding());
      switch (kind) {
        case AGENCY -> routes.readAgencies(file);
        case ROUTES -> routes.read(file);
        case CALENDAR -> new CalendarReader(file, calendar, faults).readWeeklyPatterns();
        case CALENDAR_DATES -> new CalendarReader(file, calendar, faults).readExceptions();
        case TRIPS -> trips.read(file);
        case FREQUENCIES -> trips.readFrequencies(file);
        case STOPS -> stops.read(file);
        case STOP_TIMES -> new StopTimesReader(file, trips, faults).read(findNeededServices());
        case TRANSFERS -> transfers.read(file, trips, faults, notes::add);
      }
      notes.addAll(file.notes());
      for (Map.Entry<Long, String> rows : file.mergedRowsByLine().entrySet()) {
        String cause = "a quoted cell runs on past a line break";
        FaultSubject subject = new FaultSubject.MergedRows(rows.getValue());
        faults.add(FaultKind.MERGED_ROWS, kind, rows.getKey(), cause, subject);
      }
    } catch (InputException e) {
      zip.verify(entry); // a damaged zip explains the failure better than the garbled text does
      if (kind.affectsTours()) {
        throw e;
      }
      Problem cause = e.problems().get(0);
      String sentence = cause.message().replaceFirst("(?<![.?])$", "."); // adds a missing full stop
      notes.add(new Note(cause.line(), sentence + " The rest of this file is not read."));
    }
  }

  /**
   * Decides which trips' stop times are worth reading. If the user gave a date or week, trips that
   * run only on other dates can usually be skipped.
   *
   * @return a test that accepts the service_id of each trip that is needed
   */
  private Predicate<String> findNeededServices() throws InputException {
    Optional<LocalDate> date = selection().date();
    Set<String> needed = new HashSet<>();
    if (date.isPresent()) {
      calendar.servicesByDate(date.get(), selection().isWeek()).values().forEach(needed::addAll);
    }
    // Choosing the busiest date needs all trips. So does suggesting another date, if no trip runs
    // on the given date.
    if (needed.isEmpty()
        || tripsOfSelectedRoutes().stream().noneMatch(trip -> needed.contains(trip.serviceId()))) {
      return service -> true;
    }
    // Around midnight, trips of the neighbouring dates may overlap this date's and need more
    // vehicles.
    if (!selection().isWeek() && hints().needsVehicleFacts()) {
      needed.addAll(calendar.servicesOn(date.get().minusDays(1)));
      needed.addAll(calendar.servicesOn(date.get().plusDays(1)));
    }
    return needed::contains;
  }
}
