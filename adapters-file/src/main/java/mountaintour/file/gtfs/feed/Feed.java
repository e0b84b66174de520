package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedListing;
import mountaintour.file.gtfs.files.GtfsFile;
import mountaintour.file.gtfs.files.MalformedRowDetector;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipLimits;
import mountaintour.file.zip.ZipReadException;

/** What a feed's files say, as far as it bears on the two ends of its trips. */
public final class Feed {
  private static final ZipLimits ZIP_LIMIT = new ZipLimits(8000, 8000);

  private final FaultLog faults = new FaultLog();
  private final Agencies agencies = new Agencies();
  private final FeedRoutes routes = new FeedRoutes(agencies, faults);
  private final ServiceCalendar calendar = new ServiceCalendar();
  private final FeedTrips trips;
  private final FeedStops stops = new FeedStops(faults);

  private final List<Note> notes = new ArrayList<>();

  private final ReadOptions options;

  private Feed(ReadOptions options) {
    this.options = options;
    trips =
        new FeedTrips(
            routes, faults, /* keepsBlockIds= */ ReaderHints.of(options).needsVehicleFacts());
  }

  public static Feed read(InputStream input, ReadOptions options)
      throws IOException, InputException {
    try (ZipArchive zip = openZip(input)) {
      return read(zip, options);
    }
  }

  /** Reads the input to its end. */
  public static ZipArchive openZip(InputStream input) throws IOException, InputException {
    try {
      return ZipArchive.read(input, ZIP_LIMIT);
    } catch (ZipReadException e) {
      throw toInputException(e);
    }
  }

  public static Feed read(ZipArchive zip, ReadOptions options) throws IOException, InputException {
    try {
      FeedListing listing = new FeedListing(zip.entries());
      Feed feed = new Feed(options);
      feed.notes.addAll(listing.notes());
      for (GtfsFile kind : GtfsFile.values()) {
        Optional<ZipArchive.Entry> entry = listing.findEntry(kind);
        if (entry.isPresent()) {
          feed.read(kind, zip, entry.get());
        }
      }
      return feed;
    } catch (ZipReadException e) {
      throw toInputException(e);
    }
  }

  public static InputException toInputException(ZipReadException failure) {
    return new InputException(0, failure.getMessage() + adviceFor(failure.kind()));
  }

  public Agencies agencies() {
    return agencies;
  }

  public FeedRoutes routes() {
    return routes;
  }

  public ServiceCalendar calendar() {
    return calendar;
  }

  public FeedTrips trips() {
    return trips;
  }

  public FeedStops stops() {
    return stops;
  }

  public FaultLog faults() {
    return faults;
  }

  /** What was odd in the files, whichever trips are chosen. */
  public List<Note> notes() {
    return List.copyOf(notes);
  }

  private void read(GtfsFile kind, ZipArchive zip, ZipArchive.Entry entry)
      throws IOException, InputException {
    try (InputStream content = zip.open(entry)) {
      FeedFileReader file = new FeedFileReader(kind, content, options.encoding());
      switch (kind) {
        case AGENCY -> agencies.read(file);
        case ROUTES -> routes.read(file);
        case CALENDAR -> new CalendarReader(file, calendar, faults).readWeeklyPatterns();
        case CALENDAR_DATES -> new CalendarReader(file, calendar, faults).readExceptions();
        case TRIPS -> trips.read(file);
        case FREQUENCIES -> trips.readFrequencies(file);
        case STOPS -> stops.read(file);
        case STOP_TIMES -> new StopTimesReader(file, trips, faults).read(findNeededServices());
        case TRANSFERS -> trips.readLinks(file);
      }
      notes.addAll(file.notes());
      for (MalformedRowDetector.MergedRows run : file.mergedRows()) {
        faults.add(
            FaultKind.MERGED_ROWS,
            kind,
            run.line(),
            "a quoted cell runs on past a line break",
            needs -> needOfRows(kind, run.text(), needs));
      }
    } catch (InputException e) {
      zip.verify(entry);
      if (kind.affectsTours()) {
        throw e;
      }
      notes.add(
          new Note(
              e.problems().get(0).line(), e.getMessage() + "; the rest of this file is not read"));
    }
  }

  /** Any of the rows' cells may be the id of what they are about. */
  private Relevance needOfRows(GtfsFile kind, String rows, Needs needs) {
    Relevance need = Relevance.NONE;
    for (String cell : rows.split("[,\r\n]", -1)) {
      String id = cell.replace("\"", "").strip();
      need =
          need.max(
              switch (kind) {
                case AGENCY, TRANSFERS -> Relevance.NONE;
                case ROUTES -> needs.ofRoute(id);
                case STOPS -> needs.ofStop(id);
                case FREQUENCIES, STOP_TIMES ->
                    trips.findById(id).map(needs::ofTrip).orElse(Relevance.NONE);
                case CALENDAR, CALENDAR_DATES, TRIPS -> Relevance.POSSIBLE;
              });
    }
    return need;
  }

  /** The trips of the routes and modes asked for, whichever dates they run on. */
  public List<Trip> tripsOfSelectedRoutes() throws InputException {
    Predicate<String> isChosen = routes.filterByNameAndMode(options.selection());
    List<Trip> chosen = new ArrayList<>();
    for (Trip trip : trips.all()) {
      if (isChosen.test(trip.route().id())) {
        chosen.add(trip);
      }
    }
    return chosen;
  }

  /**
   * All are needed to choose a date, or to suggest another if no trip runs on the one asked for.
   * The vehicles of a date also meet those of the dates beside it.
   */
  private Predicate<String> findNeededServices() throws InputException {
    Selection selection = options.selection();
    Set<String> running = new HashSet<>();
    if (selection.date().isPresent()) {
      calendar
          .servicesByDate(selection.date().get(), selection.isWeek())
          .values()
          .forEach(running::addAll);
    }
    boolean anyRuns =
        !running.isEmpty()
            && tripsOfSelectedRoutes().stream()
                .anyMatch(trip -> running.contains(trip.serviceId()));
    if (anyRuns && !selection.isWeek() && ReaderHints.of(options).needsVehicleFacts()) {
      running.addAll(calendar.servicesOn(selection.date().get().minusDays(1)));
      running.addAll(calendar.servicesOn(selection.date().get().plusDays(1)));
    }
    return anyRuns ? running::contains : service -> true;
  }

  private static String adviceFor(ZipReadException.Kind failure) {
    return switch (failure) {
      case NOT_A_ZIP -> ", as a GTFS feed must be";
      case CUT_SHORT -> "; fetch it again";
      case DAMAGED -> "; fetch it again, or unpack it and name the folder";
      case ENCRYPTED -> "; unpack it with its password and name the folder";
      case UNKNOWN_METHOD -> "; unpack it and name the folder";
      case PAST_LIMIT -> "";
    };
  }
}
