package mountaintour.file.gtfs;

import static mountaintour.application.Printable.quoted;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Selection;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.EntryLink;
import mountaintour.application.draft.ListedStops;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.FeedRoute;
import mountaintour.file.gtfs.feed.FeedStops;
import mountaintour.file.gtfs.feed.FeedTransfers;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.feed.TripEnd;
import mountaintour.file.gtfs.files.GtfsFile;
import mountaintour.file.gtfs.selection.DayTypes;
import mountaintour.file.gtfs.selection.OvernightPeaks;
import mountaintour.file.gtfs.selection.SelectedTrips;
import mountaintour.file.gtfs.selection.SelectionValidator;

/**
 * Converts the selected trips of a GTFS feed into a {@link TimetableDraft}: the list of stops and
 * tours from which the application later builds a timetable.
 */
final class FeedDraftBuilder {
  private static final int MAX_AGENCIES_IN_TITLE = 3;

  private final Feed feed;
  private final SelectedTrips selected;
  private final ListedStops stops = new ListedStops();
  private final TimetableDraft draft;

  private FeedDraftBuilder(SelectedTrips selected) {
    this.selected = selected;
    feed = selected.feed();
    draft = new TimetableDraft(feed.selection().isWeek(), stops, selected.trips().size());
  }

  /**
   * Converts the trips of a single date or week into the stops and tours of one timetable. The
   * trips must already have passed {@link SelectionValidator#validate}.
   */
  static TimetableDraft buildForDate(SelectedTrips selected) throws InputException {
    TimetableDraft draft = new FeedDraftBuilder(selected).build();
    DraftMetadata metadata = draft.metadata();
    metadata.setServiceDates((draft.isWeekly() ? "the week from " : "") + selected.firstDate());
    OvernightPeaks.findBusiest(selected).ifPresent(metadata::setBusiestNight);
    return draft;
  }

  /**
   * Converts the trips of one day type (a set of dates on which the same trips run) into the stops
   * and tours of one timetable. The result also holds the warnings about those trips.
   */
  static TimetableDraft buildForDayType(DayTypes dayTypes, DayType dayType) throws InputException {
    SelectedTrips selected = dayTypes.select(dayType);
    List<Note> notes = new ArrayList<>(selected.feed().notes());
    SelectionValidator.validate(selected, notes::add);
    TimetableDraft draft = new FeedDraftBuilder(selected).build();
    DraftMetadata metadata = draft.metadata();
    metadata.setServiceDates(dayType.describeDates());
    metadata.setToursOnAnyDate(selected.feed().trips()::containsName);
    metadata.setDayType(dayType, notes.stream().filter(Note::isWarning).toList());
    dayTypes.findBusiestNight(dayType).ifPresent(metadata::setBusiestNight);
    return draft;
  }

  private TimetableDraft build() throws InputException {
    DraftMetadata metadata = draft.metadata();
    metadata.setSection(GtfsFile.TRIPS.fileName());
    metadata.setTitle(title());
    metadata.setFirstDate(selected.firstDate());
    metadata.setFeedRoutesByName(feed.routes()::findIdsByName);
    metadata.setCaption(caption(feed.selection()));
    for (FeedRoute route : feed.routes().all()) {
      metadata.listFeedRoute(route.id(), route.label());
      if (route.colour().isPresent()) {
        metadata.setColour(route.id(), route.colour().getAsInt());
      }
    }
    for (Trip trip : selected.trips()) {
      addTrip(trip);
    }
    stops.setAllStops(feed.stops());
    addLinks();
    return draft;
  }

  /**
   * Tells the timetable being built which pairs of trips must share a vehicle, according to
   * transfers.txt. A pair is skipped unless both of its trips are selected, and {@code LinkNotes}
   * tells the user why.
   */
  private void addLinks() {
    List<FeedTransfers.Link> links = feed.transfers().links();
    Map<String, Integer> entryByTripId = new HashMap<>();
    for (int entry = 0; entry < draft.entryCount() && !links.isEmpty(); entry++) {
      entryByTripId.put(selected.trips().get(entry).id(), entry);
    }
    for (FeedTransfers.Link link : links) {
      Integer from = entryByTripId.get(link.fromTripId());
      Integer to = entryByTripId.get(link.toTripId());
      if (from != null && to != null) {
        draft.addLink(new EntryLink(from, to, GtfsFile.TRANSFERS.fileName(), link.line()));
      }
    }
  }

  private void addTrip(Trip trip) throws InputException {
    String from = addStop(trip.first());
    String to = addStop(trip.last());
    int[] departures = trip.departures();
    long[] times = new long[departures.length];
    Arrays.setAll(times, i -> departures[i]);
    draft.addOnDays(trip.line(), trip.id(), from, to, trip.duration(), daysOf(trip), times);
    if (feed.transfers().isTimed(trip.id())) {
      draft.markLastAsTimed();
    }
    draft.setDwellsOfLast(trip.dwellBefore(), trip.dwellAfter());
    FeedRoute route = trip.route();
    draft.tagLast(Tag.FEED_ROUTE, route.id());
    draft.tagLast(Tag.LABEL, route.label());
    draft.tagLast(Tag.MODE, route.mode());
    draft.tagLast(Tag.AGENCY, route.agencyId());
    if (!trip.blockId().isEmpty()) {
      draft.tagLast(Tag.BLOCK, trip.blockId());
    }
    draft.metadata().setAgencyName(route.agencyId(), feed.routes().agencyNameOf(route));
  }

  /**
   * Adds a trip's first or last stop to the timetable's list of stops, unless the stop is already
   * listed. Returns the stop's id.
   *
   * @throws InputException if stops.txt does not list the stop
   */
  private String addStop(TripEnd end) throws InputException {
    if (!stops.contains(end.stopId())) {
      List<FeedStops.Stop> hierarchy = feed.stops().withAncestors(end.stopId());
      if (hierarchy.isEmpty()) {
        String message = "the stop " + quoted(end.stopId()) + " is not in stops.txt";
        throw GtfsFile.STOP_TIMES.error(end.line(), message);
      }
      addStop(hierarchy.get(0), hierarchy.get(hierarchy.size() - 1));
    }
    return end.stopId();
  }

  /**
   * Adds {@code stop}, and the station that it belongs to, to the timetable's list of stops. A stop
   * that belongs to no station counts as a station itself.
   *
   * @param topmost the last entry in the chain of parents that stops.txt lists for the stop. This
   *     is normally the station. If no parent is listed, it is {@code stop}.
   */
  private void addStop(FeedStops.Stop stop, FeedStops.Stop topmost) {
    // If topmost names a parent that stops.txt lacks, that parent's id is used as the station.
    boolean isParentMissing =
        !topmost.parentId().isEmpty() && !feed.stops().contains(topmost.parentId());
    ListedStops.Station station =
        isParentMissing
            ? new ListedStops.Station(topmost.parentId(), topmost.name(), Optional.empty())
            : new ListedStops.Station(topmost.id(), topmost.name(), topmost.position());
    if (station.id().equals(stop.id())) {
      stops.add(stop.id(), station);
    } else {
      stops.addMember(
          new Stops.Member(stop.id(), stop.name(), stop.position(), isParentMissing), station);
    }
  }

  private List<DayOfWeek> daysOf(Trip trip) {
    return draft.isWeekly()
        ? selected.datesOf(trip).stream().map(LocalDate::getDayOfWeek).toList()
        : List.of(DayOfWeek.MONDAY);
  }

  /**
   * Returns the timetable's title: the names of the agencies that run the selected trips. Falls
   * back on the feed's file name if no agency name is known.
   */
  private String title() {
    Set<String> agencies = new LinkedHashSet<>();
    for (Trip trip : selected.trips()) {
      agencies.add(feed.routes().agencyNameOf(trip.route()));
    }
    agencies.remove("");
    return agencies.isEmpty()
        ? feed.options().fileName()
        : Phrases.abbreviatedList(List.copyOf(agencies), MAX_AGENCIES_IN_TITLE);
  }

  private static String caption(Selection selection) {
    List<String> filters = new ArrayList<>(selection.modes());
    selection.routes().forEach(route -> filters.add("route " + route));
    return filters.isEmpty() ? "" : "only " + String.join(", ", filters);
  }
}
