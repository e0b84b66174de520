package mountaintour.file.gtfs.selection;

import static mountaintour.application.Printable.quoted;

import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.draft.ReaderHints.DateRule;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/** Checks that the selected trips make a timetable, and tells the user how they were selected. */
public final class SelectionValidator {
  private static final String TOO_MANY_TOURS =
      "there are more than " + TimetableDraft.MAX_TOURS + " tours, which is the limit";

  private SelectionValidator() {}

  /**
   * Reports the date that was chosen, the faults in the feed, and the trips that are left out or
   * corrected. Notes that are reported before an exception is thrown may explain that exception.
   *
   * @throws InputException if the answer needs a row that cannot be read, or if there are no tours
   *     or too many
   */
  public static void validate(SelectedService service, Consumer<Note> notes) throws InputException {
    if (service.comparedDates().isPresent()) {
      notes.accept(new Note(0, describeChoice(service.comparedDates().get(), service.feed())));
    }
    FaultJudge.judge(service).forEach(notes);
    if (service.trips().isEmpty()) {
      throw new InputException(0, explainEmptySelection(service));
    }
    long tourCount = 0;
    for (Trip trip : service.trips()) {
      tourCount += trip.tourCount() * service.datesOf(trip).size();
    }
    if (tourCount > TimetableDraft.MAX_TOURS) {
      throw new InputException(0, TOO_MANY_TOURS);
    }
    TripNotes.report(service, notes);
  }

  private static String describeChoice(ServiceDates dates, Feed feed) {
    DateSeries busiest = dates.findBusiest();
    String read = "read " + busiest.firstDate();
    if (feed.hints().dateRule() == DateRule.MOST_TOURS) {
      return read + ", the busiest day. Use --date to choose another.";
    }
    String why = ", the day with the most tours under way at once (" + busiest.peak() + ").";
    String total = Phrases.count(dates.countDates(series -> true), "date");
    String share = " Its service runs on " + dates.countDates(busiest::hasSameServices) + " of ";
    return read + why + share + total + ". Use --date to choose another, or --all-dates for all.";
  }

  private static String explainEmptySelection(SelectedService service) {
    Feed feed = service.feed();
    List<Trip> candidates = service.candidates();
    List<Trip> running =
        candidates.stream().filter(trip -> !service.datesOf(trip).isEmpty()).toList();
    List<Trip> excluded = running.isEmpty() ? candidates : running;
    if (!excluded.isEmpty() && excluded.stream().noneMatch(Trip::isUsable)) {
      return "there are no tours: left out " + TripNotes.describeExclusions(excluded);
    }
    ServiceDates dates = ServiceDates.scan(feed.calendar(), candidates, DateRule.MOST_TOURS);
    if (dates.isEmpty()) {
      String message = "there are no tours: no selected trip runs on any date";
      for (Trip trip : candidates) {
        if (trip.isUsable() && !feed.calendar().contains(trip.serviceId())) {
          return message + ". The service " + quoted(trip.serviceId()) + " is in no calendar.";
        }
      }
      return message;
    }
    if (service.servicesByDate().isEmpty()) {
      return TOO_MANY_TOURS; // the only other reason why no date can be chosen
    }
    String when = (feed.selection().isWeek() ? "in the week from " : "on ") + service.firstDate();
    return "there is no service %s. The feed has service from %s to %s, and most on %s"
        .formatted(when, dates.firstDate(), dates.lastDate(), dates.findBusiest().firstDate());
  }
}
