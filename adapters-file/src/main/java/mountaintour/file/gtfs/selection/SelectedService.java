package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Needs;
import mountaintour.file.gtfs.feed.Relevance;
import mountaintour.file.gtfs.feed.Trip;

/** The trips that the options choose: those of the routes and modes, on the date or in the week. */
public final class SelectedService {
  private final Feed feed;
  private final Selection selection;
  private final ReadOptions options;
  private final ReaderHints brief;
  private final Consumer<Note> notes;
  // The services of each date that is read, Monday first.
  private final Map<LocalDate, Set<String>> servicesByDate = new LinkedHashMap<>();
  private final Set<String> running = new HashSet<>();
  private final List<Trip> trips = new ArrayList<>();
  private Optional<ServiceDates.DateSeries> busiest = Optional.empty(); // if no date was asked for

  /**
   * Tells which date it chose, of the trips that it leaves out or mends, and of the faults in the
   * feed.
   */
  public SelectedService(Feed feed, ReadOptions options, Consumer<Note> notes)
      throws InputException {
    this(feed, options, Map.of(), notes);
  }

  /** Takes the services that are given, if any are, rather than those of the options' date. */
  SelectedService(
      Feed feed, ReadOptions options, Map<LocalDate, Set<String>> given, Consumer<Note> notes)
      throws InputException {
    servicesByDate.putAll(given);
    this.feed = feed;
    this.notes = notes;
    selection = options.selection();
    this.options = options;
    brief = ReaderHints.of(options);
    List<Trip> chosen = feed.tripsOfSelectedRoutes();
    try {
      choose(chosen);
    } finally {
      reportFaults(chosen); // also if there are no tours, since a fault may be why
    }
    long tours = 0;
    for (Trip trip : trips) {
      tours += trip.tourCount() * datesOf(trip).size();
    }
    requireWithinLimit(tours);
    report(chosen);
  }

  private void choose(List<Trip> chosen) throws InputException {
    if (servicesByDate.isEmpty()) {
      LocalDate first = selection.date().isPresent() ? selection.date().get() : defaultDate(chosen);
      servicesByDate.putAll(feed.calendar().servicesByDate(first, selection.isWeek()));
    }
    take(chosen);
    if (trips.isEmpty()) {
      List<Trip> unfit =
          chosen.stream().filter(trip -> running.contains(trip.serviceId())).toList();
      throw unfit.isEmpty() ? noService(survey(chosen)) : allLeftOut(unfit);
    }
  }

  private void reportFaults(List<Trip> chosen) throws InputException {
    if (!feed.faults().isEmpty()) {
      for (Note note : feed.faults().judge(needs(chosen))) {
        notes.accept(note);
      }
    }
  }

  private Needs needs(List<Trip> chosen) throws InputException {
    return new FaultRelevance(feed, options, servicesByDate, mayHideABusierDate(chosen));
  }

  /** Whether the calendars' faulty rows may. */
  private boolean mayHideABusierDate(List<Trip> chosen) {
    if (busiest.isEmpty() || !feed.calendar().hasUncertainDates()) {
      return false;
    }
    ServiceDates survey =
        new ServiceDates(feed.calendar().withUncertainDatesAdded(), usable(chosen));
    ServiceDates.DateSeries day = survey.findBusiestByTourCount();
    if (brief.dateRule() == ReaderHints.DateRule.MOST_AT_ONCE
        && day.tourCount() <= TimetableDraft.MAX_TOURS) {
      day = survey.findBusiestByPeak();
    }
    return day.tourCount() != busiest.get().tourCount() || day.peak() != busiest.get().peak();
  }

  private void report(List<Trip> chosen) throws InputException {
    TripNotes tripNotes = new TripNotes(feed, notes);
    tripNotes.reportExcluded(chosen, running);
    if (busiest.isPresent()) {
      tripNotes.reportExcludedOnOtherDates(unfitOfRivalDates(chosen));
    }
    if (brief.needsVehicleFacts() || !selection.modes().isEmpty()) {
      tripNotes.reportUnlistedRoutes(
          running, selection, FaultRelevance.includeModes(selection, brief));
    }
    if (brief.needsVehicleFacts() && busiest.isPresent()) {
      tripNotes.reportIdleModes(chosen, trips);
    }
    tripNotes.reportCorrectedTimes(trips);
  }

  /**
   * Warns of a night that is busier than the date. A date that was picked stands for the whole
   * feed, and one that was asked for only for itself.
   */
  public Optional<Note> busierNight() throws InputException {
    if (!brief.needsVehicleFacts() || selection.isWeek()) {
      return Optional.empty();
    }
    OvernightPeaks nights = new OvernightPeaks(feed.calendar(), feed.tripsOfSelectedRoutes());
    OvernightPeaks.Night night =
        busiest.isPresent()
            ? nights.findBusiest()
            : nights.findPeakAfter(firstDate().minusDays(1)).max(nights.findPeakAfter(firstDate()));
    return night.peak() > 0 && night.peak() > mostAtOnce()
        ? Optional.of(night.warning("the date read"))
        : Optional.empty();
  }

  private List<Trip> unfitOfRivalDates(List<Trip> chosen) throws InputException {
    List<Trip> unfit = new ArrayList<>();
    for (Trip trip : chosen) {
      if (trip.exclusionReason().isPresent()
          && !trip.isOnDemand()
          && !running.contains(trip.serviceId())
          && feed.calendar().contains(trip.serviceId())) {
        unfit.add(trip);
      }
    }
    if (!unfit.isEmpty()) {
      Needs needs = needs(chosen);
      unfit.removeIf(trip -> needs.ofTrip(trip) == Relevance.NONE);
    }
    return unfit;
  }

  private long mostAtOnce() throws InputException {
    if (busiest.isPresent()) {
      return busiest.get().peak();
    }
    PeakTripCounter underWay = new PeakTripCounter();
    for (Trip trip : trips) {
      underWay.add(trip, 1);
    }
    return underWay.peak();
  }

  /** Those that run and can be tours, in the order of trips.txt. */
  public List<Trip> trips() {
    return Collections.unmodifiableList(trips);
  }

  public LocalDate firstDate() {
    return Collections.min(servicesByDate.keySet());
  }

  public List<LocalDate> datesOf(Trip trip) {
    List<LocalDate> dates = new ArrayList<>(servicesByDate.size());
    for (Map.Entry<LocalDate, Set<String>> day : servicesByDate.entrySet()) {
      if (day.getValue().contains(trip.serviceId())) {
        dates.add(day.getKey());
      }
    }
    return dates;
  }

  private void take(List<Trip> chosen) {
    for (Set<String> services : servicesByDate.values()) {
      running.addAll(services);
    }
    for (Trip trip : chosen) {
      if (running.contains(trip.serviceId()) && trip.exclusionReason().isEmpty()) {
        trips.add(trip);
      }
    }
  }

  private static List<Trip> usable(List<Trip> chosen) {
    return chosen.stream().filter(trip -> trip.exclusionReason().isEmpty()).toList();
  }

  private ServiceDates survey(List<Trip> chosen) throws InputException {
    List<Trip> usable = usable(chosen);
    if (usable.isEmpty() && !chosen.isEmpty()) {
      throw allLeftOut(chosen);
    }
    ServiceDates survey = new ServiceDates(feed.calendar(), usable);
    if (!survey.hasService()) {
      String hint =
          usable.stream()
              .map(trip -> trip.serviceId())
              .filter(service -> !feed.calendar().contains(service))
              .findFirst()
              .map(service -> "; the service " + Printable.quoted(service) + " is in no calendar")
              .orElse("");
      throw new InputException(0, "there are no tours: no chosen trip runs on any date" + hint);
    }
    return survey;
  }

  private static InputException allLeftOut(List<Trip> unfit) {
    return new InputException(
        0, "there are no tours: left out " + TripNotes.describeExclusions(unfit));
  }

  private LocalDate defaultDate(List<Trip> chosen) throws InputException {
    ServiceDates survey = survey(chosen);
    ServiceDates.DateSeries day = survey.findBusiestByTourCount();
    String why = "the busiest day";
    String others = "";
    if (brief.dateRule() == ReaderHints.DateRule.MOST_AT_ONCE) {
      requireWithinLimit(day.tourCount());
      day = survey.findBusiestByPeak();
      why = "the day with the most tours under way at once (" + day.peak() + ")";
      others =
          "; its service runs on "
              + survey.countDatesWithSameServices(day)
              + " of "
              + Phrases.count(survey.countDates(), "date")
              + ", and --all-dates reads them all";
    }
    notes.accept(
        new Note(0, "read " + day.firstDate() + ", " + why + "; --date chooses another" + others));
    busiest = Optional.of(day);
    return day.firstDate();
  }

  private InputException noService(ServiceDates survey) {
    return new InputException(
        0,
        "there is no service %s %s; the feed has service from %s to %s, and most on %s"
            .formatted(
                selection.isWeek() ? "in the week from" : "on",
                firstDate(),
                survey.firstDate(),
                survey.lastDate(),
                survey.findBusiestByTourCount().firstDate()));
  }

  private static void requireWithinLimit(long tours) throws InputException {
    if (tours > TimetableDraft.MAX_TOURS) {
      throw new InputException(
          0, "there are more than " + TimetableDraft.MAX_TOURS + " tours, which is the limit");
    }
  }
}
