package mountaintour.file.gtfs.choice;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.Brief;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;

/** The trips that the options choose: those of the routes and modes, on the date or in the week. */
public final class ChosenService {
  private final Feed feed;
  private final Selection selection;
  private final TimetableReader.Listener listener;
  // The services of each date that is read, Monday first.
  private final Map<LocalDate, Set<String>> servicesByDate = new LinkedHashMap<>();
  private final Set<String> running = new HashSet<>();
  private final List<Trip> trips = new ArrayList<>();

  /** Tells the listener which date it chose, and of each trip that it leaves out or mends. */
  public ChosenService(Feed feed, ReadOptions options, TimetableReader.Listener listener)
      throws IOException, InputException {
    this.feed = feed;
    this.listener = listener;
    selection = options.selection();
    Brief brief = Brief.of(options);
    List<Trip> chosen = feed.chosenTrips();
    if (selection.date().isPresent()) {
      take(chosen, selection.date().get());
    } else {
      take(chosen, defaultDate(chosen, brief.dateRule()));
    }
    if (trips.isEmpty()) {
      List<Trip> unfit = chosen.stream().filter(trip -> running.contains(trip.service())).toList();
      throw unfit.isEmpty() ? noService(survey(chosen)) : allLeftOut(unfit);
    }
    long tours = 0;
    for (Trip trip : trips) {
      tours += trip.tours() * datesOf(trip).size();
    }
    requireWithinLimit(tours);
    TripNotes notes = new TripNotes(feed, listener);
    notes.leftOut(chosen, running);
    if (brief.needsVehicleFacts() || !selection.modes().isEmpty()) {
      notes.unknownModes(running, feed.routes().chosen(selection));
    }
    if (brief.needsVehicleFacts() && selection.date().isEmpty()) {
      notes.idleModes(chosen, trips);
    }
    notes.mended(trips);
    notes.links(trips);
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

  private void take(List<Trip> chosen, LocalDate first) {
    servicesByDate.putAll(feed.services().from(first, selection.isWeek()));
    for (Set<String> services : servicesByDate.values()) {
      running.addAll(services);
    }
    for (Trip trip : chosen) {
      if (running.contains(trip.service()) && trip.obstacle().isEmpty()) {
        trips.add(trip);
      }
    }
  }

  private DateSurvey survey(List<Trip> chosen) throws InputException {
    List<Trip> usable = chosen.stream().filter(trip -> trip.obstacle().isEmpty()).toList();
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

  private LocalDate defaultDate(List<Trip> chosen, Brief.DateRule rule)
      throws IOException, InputException {
    DateSurvey survey = survey(chosen);
    DateSurvey.Day day = survey.withMostTours();
    String why = "the busiest day";
    if (rule == Brief.DateRule.MOST_AT_ONCE) {
      requireWithinLimit(day.tours());
      day = survey.withMostAtOnce();
      why = "the day with the most tours under way at once (" + day.mostAtOnce() + ")";
    }
    listener.note(new Note(0, "read " + day.date() + ", " + why + "; --date chooses another"));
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
