package mountaintour.file.gtfs.choice;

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
import mountaintour.file.gtfs.feed.Need;
import mountaintour.file.gtfs.feed.Needs;
import mountaintour.file.gtfs.feed.Trip;

/** The trips that the options choose: those of the routes and modes, on the date or in the week. */
public final class ChosenService {
  private final Feed feed;
  private final Selection selection;
  private final ReadOptions options;
  private final ReaderHints brief;
  private final Consumer<Note> notes;
  // The services of each date that is read, Monday first.
  private final Map<LocalDate, Set<String>> servicesByDate = new LinkedHashMap<>();
  private final Set<String> running = new HashSet<>();
  private final List<Trip> trips = new ArrayList<>();
  private Optional<DateSurvey.Day> busiest = Optional.empty(); // if no date was asked for

  /**
   * Tells which date it chose, of the trips that it leaves out or mends, and of the faults in the
   * feed.
   */
  public ChosenService(Feed feed, ReadOptions options, Consumer<Note> notes) throws InputException {
    this(feed, options, Map.of(), notes);
  }

  /** Takes the services that are given, if any are, rather than those of the options' date. */
  ChosenService(
      Feed feed, ReadOptions options, Map<LocalDate, Set<String>> given, Consumer<Note> notes)
      throws InputException {
    servicesByDate.putAll(given);
    this.feed = feed;
    this.notes = notes;
    selection = options.selection();
    this.options = options;
    brief = ReaderHints.of(options);
    List<Trip> chosen = feed.chosenTrips();
    try {
      choose(chosen);
    } finally {
      reportFaults(chosen); // also if there are no tours, since a fault may be why
    }
    long tours = 0;
    for (Trip trip : trips) {
      tours += trip.tours() * datesOf(trip).size();
    }
    requireWithinLimit(tours);
    report(chosen);
  }

  private void choose(List<Trip> chosen) throws InputException {
    if (servicesByDate.isEmpty()) {
      LocalDate first = selection.date().isPresent() ? selection.date().get() : defaultDate(chosen);
      servicesByDate.putAll(feed.services().from(first, selection.isWeek()));
    }
    take(chosen);
    if (trips.isEmpty()) {
      List<Trip> unfit = chosen.stream().filter(trip -> running.contains(trip.service())).toList();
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
    return new AnswerNeeds(feed, options, servicesByDate, mayHideABusierDate(chosen));
  }

  /** Whether the calendars' faulty rows may. */
  private boolean mayHideABusierDate(List<Trip> chosen) {
    if (busiest.isEmpty() || !feed.services().hasDoubts()) {
      return false;
    }
    DateSurvey survey = new DateSurvey(feed.services().atMost(), usable(chosen));
    DateSurvey.Day day = survey.withMostTours();
    if (brief.dateRule() == ReaderHints.DateRule.MOST_AT_ONCE
        && day.tours() <= TimetableDraft.MAX_TOURS) {
      day = survey.withMostAtOnce();
    }
    return day.tours() != busiest.get().tours() || day.mostAtOnce() != busiest.get().mostAtOnce();
  }

  private void report(List<Trip> chosen) throws InputException {
    TripNotes tripNotes = new TripNotes(feed, notes);
    tripNotes.leftOut(chosen, running);
    if (busiest.isPresent()) {
      tripNotes.leftOutElsewhere(unfitOfRivalDates(chosen));
    }
    if (brief.needsVehicleFacts() || !selection.modes().isEmpty()) {
      tripNotes.unknownModes(running, selection, AnswerNeeds.includeModes(selection, brief));
    }
    if (brief.needsVehicleFacts() && busiest.isPresent()) {
      tripNotes.idleModes(chosen, trips);
    }
    tripNotes.mended(trips);
  }

  /**
   * Warns of a night that is busier than the date. A date that was picked stands for the whole
   * feed, and one that was asked for only for itself.
   */
  public Optional<Note> busierNight() throws InputException {
    if (!brief.needsVehicleFacts() || selection.isWeek()) {
      return Optional.empty();
    }
    Nights nights = new Nights(feed.services(), feed.chosenTrips());
    Nights.Night night =
        busiest.isPresent()
            ? nights.busiest()
            : nights.after(firstDate().minusDays(1)).orBusier(nights.after(firstDate()));
    return night.mostAtOnce() > 0 && night.mostAtOnce() > mostAtOnce()
        ? Optional.of(night.warning("the date read"))
        : Optional.empty();
  }

  private List<Trip> unfitOfRivalDates(List<Trip> chosen) throws InputException {
    List<Trip> unfit = new ArrayList<>();
    for (Trip trip : chosen) {
      if (trip.obstacle().isPresent()
          && !trip.isOnDemand()
          && !running.contains(trip.service())
          && feed.services().knows(trip.service())) {
        unfit.add(trip);
      }
    }
    if (!unfit.isEmpty()) {
      Needs needs = needs(chosen);
      unfit.removeIf(trip -> needs.ofTrip(trip) == Need.NONE);
    }
    return unfit;
  }

  private long mostAtOnce() throws InputException {
    if (busiest.isPresent()) {
      return busiest.get().mostAtOnce();
    }
    UnderWay underWay = new UnderWay();
    for (Trip trip : trips) {
      underWay.count(trip, 1);
    }
    return underWay.mostAtOnce();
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
      if (day.getValue().contains(trip.service())) {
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
      if (running.contains(trip.service()) && trip.obstacle().isEmpty()) {
        trips.add(trip);
      }
    }
  }

  private static List<Trip> usable(List<Trip> chosen) {
    return chosen.stream().filter(trip -> trip.obstacle().isEmpty()).toList();
  }

  private DateSurvey survey(List<Trip> chosen) throws InputException {
    List<Trip> usable = usable(chosen);
    if (usable.isEmpty() && !chosen.isEmpty()) {
      throw allLeftOut(chosen);
    }
    DateSurvey survey = new DateSurvey(feed.services(), usable);
    if (!survey.hasService()) {
      String hint =
          usable.stream()
              .map(trip -> trip.service())
              .filter(service -> !feed.services().knows(service))
              .findFirst()
              .map(service -> "; the service " + Printable.quoted(service) + " is in no calendar")
              .orElse("");
      throw new InputException(0, "there are no tours: no chosen trip runs on any date" + hint);
    }
    return survey;
  }

  private static InputException allLeftOut(List<Trip> unfit) {
    return new InputException(0, "there are no tours: left out " + TripNotes.obstacles(unfit));
  }

  private LocalDate defaultDate(List<Trip> chosen) throws InputException {
    DateSurvey survey = survey(chosen);
    DateSurvey.Day day = survey.withMostTours();
    String why = "the busiest day";
    String others = "";
    if (brief.dateRule() == ReaderHints.DateRule.MOST_AT_ONCE) {
      requireWithinLimit(day.tours());
      day = survey.withMostAtOnce();
      why = "the day with the most tours under way at once (" + day.mostAtOnce() + ")";
      others =
          "; its service runs on "
              + survey.datesWithTheServicesOf(day)
              + " of "
              + Phrases.count(survey.dates(), "date")
              + ", and --all-dates reads them all";
    }
    notes.accept(
        new Note(0, "read " + day.date() + ", " + why + "; --date chooses another" + others));
    busiest = Optional.of(day);
    return day.date();
  }

  private InputException noService(DateSurvey survey) {
    return new InputException(
        0,
        "there is no service %s %s; the feed has service from %s to %s, and most on %s"
            .formatted(
                selection.isWeek() ? "in the week from" : "on",
                firstDate(),
                survey.firstDate(),
                survey.lastDate(),
                survey.withMostTours().date()));
  }

  private static void requireWithinLimit(long tours) throws InputException {
    if (tours > TimetableDraft.MAX_TOURS) {
      throw new InputException(
          0, "there are more than " + TimetableDraft.MAX_TOURS + " tours, which is the limit");
    }
  }
}
