package mountaintour.file.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.choice.AllDates;
import mountaintour.file.gtfs.choice.ChosenService;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.FeedRoute;
import mountaintour.file.gtfs.feed.FeedStops;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.feed.TripEnd;
import mountaintour.file.gtfs.feed.Trips;
import mountaintour.file.gtfs.files.FileKind;

/** Reports the chosen trips of a feed as a draft. */
final class FeedTours {
  private static final int AGENCIES_IN_TITLE = 3;

  private final Feed feed;
  private final ChosenService service;
  private final ListedStops stops = new ListedStops();
  private final TimetableDraft draft;

  private FeedTours(Feed feed, ChosenService service, boolean weekly) {
    this.feed = feed;
    this.service = service;
    draft = new TimetableDraft(weekly, stops, service.trips().size());
  }

  static TimetableDraft ofDate(Feed feed, ChosenService service, ReadOptions options)
      throws InputException {
    TimetableDraft draft = draft(feed, service, options);
    draft
        .metadata()
        .setServiceDates((draft.isWeekly() ? "the week from " : "") + service.firstDate());
    Optional<Note> night = service.busierNight();
    if (night.isPresent()) {
      draft.metadata().setWarningIfRepeated(night.get());
    }
    return draft;
  }

  static TimetableDraft ofKind(Feed feed, AllDates all, DayType kind, ReadOptions options)
      throws InputException {
    List<Note> notes = new ArrayList<>(feed.notes());
    TimetableDraft draft = draft(feed, all.serviceOf(kind, notes::add), options);
    draft.metadata().setServiceDates(kind.describeDates());
    draft.metadata().setToursOnAnyDate(feed.trips()::hasOneCalled);
    draft.metadata().setDayType(kind, notes.stream().filter(Note::isWarning).toList());
    all.busierNight(kind).ifPresent(draft.metadata()::setWarningIfRepeated);
    return draft;
  }

  private static TimetableDraft draft(Feed feed, ChosenService service, ReadOptions options)
      throws InputException {
    FeedTours tours = new FeedTours(feed, service, options.selection().isWeek());
    DraftMetadata description = tours.draft.metadata();
    description.setSection(FileKind.TRIPS.fileName());
    description.setTitle(tours.title().orElse(options.fileName()));
    description.setFeedRoutesByName(feed.routes()::idsCalled);
    description.setCaption(caption(options.selection()));
    for (Trip trip : service.trips()) {
      tours.add(trip);
    }
    tours.stops.setAllStops(feed.stops());
    tours.addLinks();
    return tours.draft;
  }

  private void addLinks() {
    Map<Trip, Integer> entries = new HashMap<>();
    for (int entry = 0; entry < draft.entryCount() && !feed.trips().links().isEmpty(); entry++) {
      entries.put(service.trips().get(entry), entry);
    }
    for (Trips.Link link : feed.trips().links()) {
      Integer from = entries.get(link.from());
      Integer to = entries.get(link.to());
      if (from != null && to != null) {
        draft.addLink(new EntryLink(from, to, FileKind.TRANSFERS.fileName(), link.line()));
      }
    }
  }

  private void add(Trip trip) throws InputException {
    draft.add(
        trip.line(),
        trip.id(),
        list(trip.first()),
        list(trip.last()),
        trip.duration(),
        departures(trip));
    draft.setDwellsOfLast(trip.dwellBefore(), trip.dwellAfter());
    FeedRoute route = trip.route();
    draft.tagLast(Tag.FEED_ROUTE, route.id());
    draft.tagLast(Tag.LABEL, route.label());
    draft.tagLast(Tag.MODE, route.mode());
    draft.tagLast(Tag.AGENCY, route.agency());
    if (!trip.block().isEmpty()) {
      draft.tagLast(Tag.BLOCK, trip.block());
    }
    draft.metadata().setAgencyName(route.agency(), feed.agencies().name(route.agency()));
    if (route.colour().isPresent()) {
      draft.metadata().setColour(route.id(), route.colour().getAsInt());
    }
  }

  /** Lists the stop at a trip's end if it is new, and gives its id. */
  private String list(TripEnd end) throws InputException {
    if (!stops.contains(end.stop())) {
      List<FeedStops.Stop> lineage = feed.stops().lineage(end.stop());
      if (lineage.isEmpty()) {
        throw FileKind.STOP_TIMES.refusal(
            end.line(),
            "the stop %s is not in %s"
                .formatted(Printable.quoted(end.stop()), FileKind.STOPS.fileName()));
      }
      list(lineage.get(0), lineage.get(lineage.size() - 1));
    }
    return end.stop();
  }

  private void list(FeedStops.Stop stop, FeedStops.Stop topmost) {
    boolean missing = !topmost.parent().isEmpty() && !feed.stops().has(topmost.parent());
    ListedStops.Station station =
        missing
            ? new ListedStops.Station(topmost.parent(), topmost.name(), Optional.empty())
            : new ListedStops.Station(topmost.id(), topmost.name(), topmost.position());
    if (station.id().equals(stop.id())) {
      stops.add(stop.id(), station);
    } else {
      stops.addMember(new Stops.Member(stop.id(), stop.name(), stop.position(), missing), station);
    }
  }

  /** On each of its dates, Monday first. */
  private long[] departures(Trip trip) throws InputException {
    List<LocalDate> dates = service.datesOf(trip);
    int[] daily = trip.departures();
    long[] departures = new long[dates.size() * daily.length];
    int filled = 0;
    for (LocalDate date : dates) {
      long midnight = draft.isWeekly() ? (date.getDayOfWeek().getValue() - 1L) * Trip.DAY : 0;
      for (int departure : daily) {
        departures[filled++] = midnight + departure;
      }
    }
    return departures;
  }

  private Optional<String> title() {
    Set<String> agencies = new LinkedHashSet<>();
    for (Trip trip : service.trips()) {
      agencies.add(feed.agencies().name(trip.route().agency()));
    }
    agencies.remove("");
    return agencies.isEmpty()
        ? Optional.empty()
        : Optional.of(Phrases.abbreviatedList(List.copyOf(agencies), AGENCIES_IN_TITLE));
  }

  private static String caption(Selection selection) {
    List<String> only = new ArrayList<>(selection.modes());
    selection.routes().forEach(route -> only.add("route " + route));
    return only.isEmpty() ? "" : "only " + String.join(", ", only);
  }
}
