package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Fault;
import mountaintour.file.gtfs.feed.FaultKind;
import mountaintour.file.gtfs.feed.FaultSubject;
import mountaintour.file.gtfs.feed.FaultSubject.UncertainDates;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.FeedStops;
import mountaintour.file.gtfs.feed.RouteFilter;
import mountaintour.file.gtfs.feed.ServiceCalendar;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.files.GtfsFile;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * Decides how to report each mistake in a GTFS feed, given the trips that the user selected.
 *
 * <ul>
 *   <li>A mistake that cannot affect the command's result gets a note.
 *   <li>An unreadable row that the result certainly depends on is an error.
 *   <li>Any other mistake gets a warning.
 * </ul>
 */
final class FaultJudge {
  private final SelectedTrips selected;
  private final Feed feed;
  private final RouteFilter routeFilter;
  private final Set<String> rivalServiceIds;
  private final boolean calendarMayHideBusierDate;
  private final Set<String> candidateServiceIds = new HashSet<>();
  // The routes whose mode the answer depends on.
  private final Set<String> routeIds = new HashSet<>();
  // The stops at which tours start or end, and their parent stations.
  private final Set<String> stopIds = new HashSet<>();
  // The stops among stopIds for which no station supplies a position either.
  private final Set<String> unlocatedStopIds = new HashSet<>();

  /** How sure it is that a faulty row of the feed affects the command's result. */
  private enum Relevance {
    NONE,
    /**
     * The faulty row might affect the result. For example, correcting the row could change which
     * date is chosen as the busiest.
     */
    POSSIBLE,
    CERTAIN
  }

  /**
   * The key for grouping similar faults. The user sees one message for each group, which describes
   * the group's first fault and counts the rest.
   *
   * @param isRelevant whether the faults may affect the command's result
   */
  private record Group(FaultKind kind, GtfsFile file, boolean isRelevant) {}

  private FaultJudge(
      SelectedTrips selected, Set<String> rivalServiceIds, boolean calendarMayHideBusierDate)
      throws InputException {
    this.selected = selected;

    this.rivalServiceIds = rivalServiceIds;
    this.calendarMayHideBusierDate = calendarMayHideBusierDate;
    feed = selected.feed();
    routeFilter = feed.routeFilter();
  }

  /**
   * Returns notes and warnings about the faulty rows of the feed. A row gets a warning if it may
   * affect the result for the {@code selected} trips, and otherwise a note.
   *
   * @throws InputException if the result certainly depends on a row that cannot be read
   */
  static List<Note> judge(SelectedTrips selected) throws InputException {
    Feed feed = selected.feed();
    if (feed.faults().all().isEmpty()) {
      return List.of();
    }
    FaultJudge judge =
        new FaultJudge(selected, selected.findRivalServices(), mayHideBusierDate(selected));
    feed.trips().all().forEach(judge::addDependencies);
    Map<Group, List<Problem>> groups = new LinkedHashMap<>();
    for (Fault fault : feed.faults().all()) {
      Relevance relevance = judge.relevanceOf(fault);
      if (relevance == Relevance.CERTAIN && fault.kind() == FaultKind.UNREADABLE) {
        throw new InputException(List.of(fault.cause()));
      }
      Group group = new Group(fault.kind(), fault.file(), relevance != Relevance.NONE);
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(fault.cause());
    }
    return groups.entrySet().stream().map(group -> note(group.getKey(), group.getValue())).toList();
  }

  private static Note note(Group group, List<Problem> causes) {
    Problem first = causes.get(0);
    String more = Phrases.andMore(causes.size() - 1, "fault");
    String outcome =
        group.isRelevant() ? group.kind().advice() : "The answer does not need this data.";
    return new Note(first.line(), first.message() + more + ". " + outcome, group.isRelevant());
  }

  private Relevance relevanceOf(Fault fault) {
    FaultSubject subject = fault.subject();
    if (subject instanceof FaultSubject.Trips affected) {
      return max(affected.trips().stream().map(this::relevanceOf));
    } else if (subject instanceof FaultSubject.UnnumberedStopTime row) {
      return row.mayBeTripEnd() ? relevanceOf(row.trip()) : Relevance.NONE;
    } else if (subject instanceof FaultSubject.Route route) {
      return certainIf(routeIds.contains(route.id()));
    } else if (subject instanceof FaultSubject.Stop stop) {
      return certainIf(stopIds.contains(stop.id()));
    } else if (subject instanceof FaultSubject.StopPosition position) {
      // A stop's position matters only if empty runs are allowed.
      return certainIf(unlocatedStopIds.contains(position.stopId()) && feed.hints().hasEmptyRuns());
    } else if (subject instanceof FaultSubject.MergedRows rows) {
      Stream<String> cells = Arrays.stream(rows.text().replace("\"", "").split("[,\r\n]", -1));
      return max(cells.map(cell -> relevanceOfMergedCell(fault.file(), cell.strip())));
    }
    return relevanceOf((UncertainDates) subject);
  }

  private Relevance relevanceOf(Trip trip) {
    if (!routeFilter.accepts(trip)) {
      return Relevance.NONE;
    }
    if (selected.runs(trip)) {
      return Relevance.CERTAIN;
    }
    boolean mayMatter =
        rivalServiceIds.contains(trip.serviceId()) || !feed.calendar().contains(trip.serviceId());
    return mayMatter ? Relevance.POSSIBLE : Relevance.NONE;
  }

  private Relevance relevanceOf(UncertainDates uncertain) {
    if (!candidateServiceIds.contains(uncertain.serviceId())) {
      return Relevance.NONE;
    }
    // With all dates selected, the faulty row may move a date from one day type to another.
    if (feed.hints().readsAllDates(feed.selection()) || selected.servicesByDate().isEmpty()) {
      return Relevance.CERTAIN;
    }
    for (Map.Entry<LocalDate, Set<String>> day : selected.servicesByDate().entrySet()) {
      if (uncertain.mayChange(day.getKey(), day.getValue().contains(uncertain.serviceId()))) {
        return Relevance.CERTAIN;
      }
    }
    return uncertain.mayAdd() && calendarMayHideBusierDate ? Relevance.POSSIBLE : Relevance.NONE;
  }

  /**
   * Estimates whether a row that was lost to a misplaced quote matters to the command's result,
   * judging by one cell of that row. For example, a lost row of stops.txt matters if the cell is
   * the id of a stop at which a tour starts.
   */
  private Relevance relevanceOfMergedCell(GtfsFile file, String cell) {
    // Any cell may be an id, because the columns of a lost row are unknown.
    return switch (file) {
      case AGENCY -> Relevance.NONE;
      case ROUTES -> certainIf(routeIds.contains(cell));
      case STOPS -> certainIf(stopIds.contains(cell));
      case FREQUENCIES, STOP_TIMES, TRANSFERS ->
          max(feed.trips().findAll(cell).stream().map(this::relevanceOf));
      case CALENDAR, CALENDAR_DATES, TRIPS -> Relevance.POSSIBLE;
    };
  }

  /**
   * Records which stops, route and service_id the command's result needs because of {@code trip}.
   * These ids later show whether a faulty row of the feed matters.
   */
  private void addDependencies(Trip trip) {
    boolean runs = selected.runs(trip);
    if (runs && routeFilter.acceptsIgnoringMode(trip.route()) && selected.dependsOnModes()) {
      routeIds.add(trip.route().id());
    }
    if (routeFilter.accepts(trip)) {
      candidateServiceIds.add(trip.serviceId());
      if (runs && trip.isUsable()) {
        addTerminal(trip.first().stopId());
        addTerminal(trip.last().stopId());
      }
    }
  }

  private void addTerminal(String stopId) {
    if (stopIds.add(stopId)) {
      List<FeedStops.Stop> hierarchy = feed.stops().withAncestors(stopId);
      boolean isLocated = hierarchy.stream().anyMatch(stop -> stop.position().isPresent());
      for (FeedStops.Stop stop : hierarchy) {
        stopIds.add(stop.id());
        stopIds.add(stop.parentId());
        if (!isLocated) {
          unlocatedStopIds.add(stop.id());
        }
      }
      stopIds.remove("");
    }
  }

  /**
   * Returns whether a mistake in the feed's calendar may have caused the wrong date to be chosen as
   * the busiest.
   */
  private static boolean mayHideBusierDate(SelectedTrips selected) {
    Feed feed = selected.feed();
    if (selected.comparedDates().isEmpty() || !feed.calendar().hasUncertainDates()) {
      return false;
    }
    // Repeats the search for the busiest date, with all trips that the faulty rows might add.
    ServiceCalendar widened = feed.calendar().withUncertainDatesAdded();
    boolean countsPeaks = feed.hints().needsVehicleFacts();
    DateSeries chosen = selected.comparedDates().get().findBusiest();
    DateSeries rival = ServiceDates.scan(widened, selected.candidates(), countsPeaks).findBusiest();
    return rival.tourCount() != chosen.tourCount() || rival.peak() != chosen.peak();
  }

  private static Relevance max(Stream<Relevance> relevances) {
    return relevances.max(Comparator.naturalOrder()).orElse(Relevance.NONE);
  }

  private static Relevance certainIf(boolean isNeeded) {
    return isNeeded ? Relevance.CERTAIN : Relevance.NONE;
  }
}
