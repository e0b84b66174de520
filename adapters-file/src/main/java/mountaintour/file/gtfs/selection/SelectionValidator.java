package mountaintour.file.gtfs.selection;

import static mountaintour.application.Printable.quoted;

import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.feed.Feed;
import mountaintour.file.gtfs.feed.Trip;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * Checks that the trips selected from a GTFS feed can form a timetable. Also tells the user which
 * date was chosen and which trips were left out.
 */
public final class SelectionValidator {
  private static final String TOO_MANY_TOURS =
      "there are more than " + TimetableDraft.MAX_TOURS + " tours, which is the limit";

  private SelectionValidator() {}

  /**
   * Checks that the selected trips can form a timetable.
   *
   * @param notes receives messages about the chosen date, about faulty rows, and about trips that
   *     are left out or corrected. Show these messages even after an exception, since they may
   *     explain the exception.
   * @throws InputException if a row that is needed cannot be read, if there are no tours, or if
   *     there are too many tours
   */
  public static void validate(SelectedTrips selected, Consumer<Note> notes) throws InputException {
    if (selected.comparedDates().isPresent()) {
      notes.accept(new Note(0, describeChoice(selected.comparedDates().get())));
    }
    FaultJudge.judge(selected).forEach(notes);
    if (selected.trips().isEmpty()) {
      throw new InputException(0, explainEmptySelection(selected));
    }
    long tourCount = 0;
    for (Trip trip : selected.trips()) {
      tourCount += trip.tourCount() * selected.datesOf(trip).size();
    }
    if (tourCount > TimetableDraft.MAX_TOURS) {
      throw new InputException(0, TOO_MANY_TOURS);
    }
    TripNotes.report(selected, notes);
    LinkNotes.report(selected, notes);
  }

  private static String describeChoice(ServiceDates dates) {
    DateSeries busiest = dates.findBusiest();
    String read = "read " + busiest.firstDate();
    if (busiest.peak() == 0) { // a route counts no peak, and unreadable times give none
      return read + ", the busiest day. Use --date to choose another.";
    }
    String why = ", the day with the most tours under way at once (" + busiest.peak() + ").";
    String total = Phrases.count(dates.countDates(series -> true), "date");
    String share = " Its service runs on " + dates.countDates(busiest::hasSameServices) + " of ";
    return read + why + share + total + ". Use --date to choose another, or --all-dates for all.";
  }

  private static String explainEmptySelection(SelectedTrips selected) {
    Feed feed = selected.feed();
    List<Trip> candidates = selected.candidates();
    List<Trip> running =
        candidates.stream().filter(trip -> !selected.datesOf(trip).isEmpty()).toList();
    List<Trip> excluded = running.isEmpty() ? candidates : running;
    if (!excluded.isEmpty() && excluded.stream().noneMatch(Trip::isUsable)) {
      return "there are no tours: left out " + TripNotes.describeExclusions(excluded);
    }
    ServiceDates dates = ServiceDates.scan(feed.calendar(), candidates, /* countsPeaks= */ false);
    if (dates.isEmpty()) {
      String message = "there are no tours: no selected trip runs on any date";
      for (Trip trip : candidates) {
        if (trip.isUsable() && !feed.calendar().contains(trip.serviceId())) {
          return message + ". The service " + quoted(trip.serviceId()) + " is in no calendar.";
        }
      }
      return message;
    }
    if (selected.servicesByDate().isEmpty()) {
      return TOO_MANY_TOURS; // the only other reason why no date can be chosen
    }
    String when = (feed.selection().isWeek() ? "in the week from " : "on ") + selected.firstDate();
    return "there is no service %s. The feed has service from %s to %s, and most on %s"
        .formatted(when, dates.firstDate(), dates.lastDate(), dates.findBusiest().firstDate());
  }
}
