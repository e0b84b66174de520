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
import mountaintour.application.draft.Brief;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FeedListing;
import mountaintour.file.gtfs.files.FileKind;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipFailure;
import mountaintour.file.zip.ZipLimit;

/** What a feed's files say, as far as it bears on the two ends of its trips. */
public final class Feed {
  private static final ZipLimit LIMIT = new ZipLimit(8000, 8000);

  private final Agencies agencies = new Agencies();
  private final Routes routes = new Routes(agencies);
  private final Services services = new Services();
  private final Trips trips;
  private final FeedStops stops = new FeedStops();

  private final List<Note> notes = new ArrayList<>();

  private final ReadOptions options;

  private Feed(ReadOptions options) {
    this.options = options;
    trips = new Trips(routes, /* withBlocks= */ Brief.of(options).needsVehicleFacts());
  }

  public static Feed read(InputStream input, ReadOptions options)
      throws IOException, InputException {
    try (ZipArchive zip = ZipArchive.read(input, LIMIT)) {
      FeedListing listing = new FeedListing(zip.entries());
      Feed feed = new Feed(options);
      feed.notes.addAll(listing.notes());
      for (FileKind kind : FileKind.values()) {
        Optional<ZipArchive.Entry> entry = listing.entry(kind);
        if (entry.isPresent()) {
          feed.read(kind, zip, entry.get());
        }
      }
      feed.stops.contradiction().ifPresent(feed.notes::add);
      return feed;
    } catch (ZipFailure e) {
      throw new InputException(0, e.getMessage() + advice(e.kind()));
    }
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
        case CALENDAR -> services.addWeeks(file);
        case CALENDAR_DATES -> services.addExceptions(file);
        case TRIPS -> trips.add(file);
        case FREQUENCIES -> trips.addFrequencies(file);
        case STOPS -> stops.add(file);
        case STOP_TIMES -> trips.addStopTimes(file, neededServices());
        case TRANSFERS -> trips.addLinks(file);
      }
      notes.addAll(file.notes());
    } catch (InputException e) {
      zip.verify(entry);
      if (kind != FileKind.AGENCY && kind != FileKind.TRANSFERS) {
        throw e;
      }
      // No tour depends on these two.
      notes.add(
          new Note(
              e.problems().get(0).line(), e.getMessage() + "; the rest of this file is not read"));
    }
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
    return anyRuns ? running::contains : service -> true;
  }

  private static String advice(ZipFailure.Kind failure) {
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
