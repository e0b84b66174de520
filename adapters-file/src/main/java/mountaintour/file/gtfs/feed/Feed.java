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
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FeedListing;
import mountaintour.file.gtfs.files.FileKind;
import mountaintour.file.gtfs.files.RowShapes;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipLimits;
import mountaintour.file.zip.ZipReadException;

/** What a feed's files say, as far as it bears on the two ends of its trips. */
public final class Feed {
  private static final ZipLimits LIMIT = new ZipLimits(8000, 8000);

  private final Faults faults = new Faults();
  private final Agencies agencies = new Agencies();
  private final Routes routes = new Routes(agencies, faults);
  private final Services services = new Services();
  private final Trips trips;
  private final FeedStops stops = new FeedStops(faults);

  private final List<Note> notes = new ArrayList<>();

  private final ReadOptions options;

  private Feed(ReadOptions options) {
    this.options = options;
    trips =
        new Trips(routes, faults, /* withBlocks= */ ReaderHints.of(options).needsVehicleFacts());
  }

  public static Feed read(InputStream input, ReadOptions options)
      throws IOException, InputException {
    try (ZipArchive zip = open(input)) {
      return read(zip, options);
    }
  }

  /** Reads the input to its end. */
  public static ZipArchive open(InputStream input) throws IOException, InputException {
    try {
      return ZipArchive.read(input, LIMIT);
    } catch (ZipReadException e) {
      throw refusal(e);
    }
  }

  public static Feed read(ZipArchive zip, ReadOptions options) throws IOException, InputException {
    try {
      FeedListing listing = new FeedListing(zip.entries());
      Feed feed = new Feed(options);
      feed.notes.addAll(listing.notes());
      for (FileKind kind : FileKind.values()) {
        Optional<ZipArchive.Entry> entry = listing.entry(kind);
        if (entry.isPresent()) {
          feed.read(kind, zip, entry.get());
        }
      }
      return feed;
    } catch (ZipReadException e) {
      throw refusal(e);
    }
  }

  public static InputException refusal(ZipReadException failure) {
    return new InputException(0, failure.getMessage() + advice(failure.kind()));
  }

  public Agencies agencies() {
    return agencies;
  }

  public Routes routes() {
    return routes;
  }

  public Services services() {
    return services;
  }

  public Trips trips() {
    return trips;
  }

  public FeedStops stops() {
    return stops;
  }

  public Faults faults() {
    return faults;
  }

  /** What was odd in the files, whichever trips are chosen. */
  public List<Note> notes() {
    return List.copyOf(notes);
  }

  private void read(FileKind kind, ZipArchive zip, ZipArchive.Entry entry)
      throws IOException, InputException {
    try (InputStream content = zip.open(entry)) {
      FeedFile file = new FeedFile(kind, content, options.encoding());
      switch (kind) {
        case AGENCY -> agencies.add(file);
        case ROUTES -> routes.add(file);
        case CALENDAR -> new CalendarReader(file, services, faults).readWeeks();
        case CALENDAR_DATES -> new CalendarReader(file, services, faults).readExceptions();
        case TRIPS -> trips.add(file);
        case FREQUENCIES -> trips.addFrequencies(file);
        case STOPS -> stops.add(file);
        case STOP_TIMES -> new CallReader(file, trips, faults).read(neededServices());
        case TRANSFERS -> trips.addLinks(file);
      }
      notes.addAll(file.notes());
      for (RowShapes.Run run : file.runs()) {
        faults.add(
            Fault.LINE_BREAK,
            kind,
            run.line(),
            "a quoted cell runs on past a line break",
            needs -> needOfRows(kind, run.text(), needs));
      }
    } catch (InputException e) {
      zip.verify(entry);
      if (kind.bearsOnTours()) {
        throw e;
      }
      notes.add(
          new Note(
              e.problems().get(0).line(), e.getMessage() + "; the rest of this file is not read"));
    }
  }

  /** Any of the rows' cells may be the id of what they are about. */
  private Need needOfRows(FileKind kind, String rows, Needs needs) {
    Need need = Need.NONE;
    for (String cell : rows.split("[,\r\n]", -1)) {
      String id = cell.replace("\"", "").strip();
      need =
          need.or(
              switch (kind) {
                case AGENCY, TRANSFERS -> Need.NONE;
                case ROUTES -> needs.ofRoute(id);
                case STOPS -> needs.ofStop(id);
                case FREQUENCIES, STOP_TIMES ->
                    trips.withId(id).map(needs::ofTrip).orElse(Need.NONE);
                case CALENDAR, CALENDAR_DATES, TRIPS -> Need.POSSIBLE;
              });
    }
    return need;
  }

  /** The trips of the routes and modes asked for, whichever dates they run on. */
  public List<Trip> chosenTrips() throws InputException {
    Predicate<String> isChosen = routes.chosen(options.selection());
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
  private Predicate<String> neededServices() throws InputException {
    Selection selection = options.selection();
    Set<String> running = new HashSet<>();
    if (selection.date().isPresent()) {
      services.from(selection.date().get(), selection.isWeek()).values().forEach(running::addAll);
    }
    boolean anyRuns =
        !running.isEmpty()
            && chosenTrips().stream().anyMatch(trip -> running.contains(trip.service()));
    if (anyRuns && !selection.isWeek() && ReaderHints.of(options).needsVehicleFacts()) {
      running.addAll(services.on(selection.date().get().minusDays(1)));
      running.addAll(services.on(selection.date().get().plusDays(1)));
    }
    return anyRuns ? running::contains : service -> true;
  }

  private static String advice(ZipReadException.Kind failure) {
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
