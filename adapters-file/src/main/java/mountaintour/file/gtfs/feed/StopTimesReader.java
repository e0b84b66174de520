package mountaintour.file.gtfs.feed;

import static mountaintour.application.Printable.quoted;
import static mountaintour.file.gtfs.feed.FaultSubject.ofTrips;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import org.jspecify.annotations.Nullable;

/**
 * Reads stop_times.txt and finds the first and last stop of each trip. The rows may come in any
 * order, and the stops in between are not kept.
 */
final class StopTimesReader {
  private final FeedFileReader file;
  private final FeedTrips trips;
  private final FaultLog faults;
  private final Column tripIdColumn;
  private final Column sequenceColumn;
  private final TripEnd.Columns departureColumns;
  private final TripEnd.Columns arrivalColumns;
  private final Map<Trip, StopSequenceConflicts> conflictsByTrip = new LinkedHashMap<>();
  // The non-standard times seen so far. Parsing them is slow, so each text is checked only once.
  private final Set<String> checkedTimes = new HashSet<>();
  private @Nullable InputException firstTimeError;

  StopTimesReader(FeedFileReader file, FeedTrips trips, FaultLog faults) throws InputException {
    this.file = file;
    this.trips = trips;
    this.faults = faults;
    tripIdColumn = file.requiredColumn("trip_id");
    sequenceColumn = file.requiredColumn("stop_sequence");
    Column stop = file.optionalColumn("stop_id");
    Column arrival = file.optionalColumn("arrival_time");
    Column departure = file.optionalColumn("departure_time");
    Column window = file.optionalColumn("start_pickup_drop_off_window");
    departureColumns = new TripEnd.Columns(stop, departure, arrival, window);
    arrivalColumns = new TripEnd.Columns(stop, arrival, departure, window);
  }

  /**
   * Reads stop_times.txt, and sets the first and last stop of each trip.
   *
   * @param isServiceNeeded tests a trip's service_id. The rows of trips that fail the test are
   *     skipped.
   */
  void read(Predicate<String> isServiceNeeded) throws IOException, InputException {
    Trip trip = null;
    while (file.nextRow()) {
      if (!file.repeatsPreviousRow(tripIdColumn)) { // a trip's rows are usually adjacent
        trip = trips.findForRow(file, tripIdColumn);
        trip = trip != null && isServiceNeeded.test(trip.serviceId()) ? trip : null;
      }
      try {
        file.requireWellFormedRow();
        if (trip != null) {
          addStopTime(trip, file.number(sequenceColumn));
        }
      } catch (InputException failure) {
        reportUnreadableRow(trip, failure);
      }
    }
    conflictsByTrip.forEach(this::reportConflicts);
    if (firstTimeError != null) {
      reportUnreadableTimes(firstTimeError);
    }
  }

  private void addStopTime(Trip trip, long sequence) {
    TripEnd first = trip.first();
    TripEnd last = trip.last();
    if (!first.isSet()) {
      first.setFromRow(file, departureColumns, sequence);
      last.setFromRow(file, arrivalColumns, sequence);
    } else if (sequence > last.sequence()) {
      last.setFromRow(file, arrivalColumns, sequence);
    } else if (sequence < first.sequence()) {
      first.setFromRow(file, departureColumns, sequence);
    } else {
      checkForConflict(trip, sequence);
    }
    if (!file.haveSameText(arrivalColumns.time(), departureColumns.time())) {
      checkTime(departureColumns.time());
    }
    // If this row has just become the last stop, a standard arrival time has been parsed already.
    if (last.line() != file.line() || last.standardSeconds() < 0) {
      checkTime(arrivalColumns.time());
    }
  }

  /**
   * Checks whether the current row of stop_times.txt is badly numbered, and saves any mistake to be
   * reported later. There are two possible mistakes:
   *
   * <ul>
   *   <li>The row has the same number as the trip's first or last stop.
   *   <li>The row is numbered as a stop in between, but its time is before the trip's departure or
   *       after its arrival.
   * </ul>
   *
   * @param sequence the row's number, from the stop_sequence column
   */
  private void checkForConflict(Trip trip, long sequence) {
    // Duplicates among intermediate stops go unnoticed, because their numbers are not kept.
    boolean atFirst = sequence == trip.first().sequence();
    int time = rowTime();
    if (atFirst || sequence == trip.last().sequence() || trip.isOutsideEnds(time)) {
      StopSequenceConflicts conflicts =
          conflictsByTrip.computeIfAbsent(trip, key -> new StopSequenceConflicts(file.line()));
      TripEnd end = atFirst ? trip.first() : trip.last();
      if (sequence != end.sequence()) {
        conflicts.addTime(time);
      } else if (!end.matchesRow(file, atFirst ? departureColumns : arrivalColumns)) {
        conflicts.addTime(time);
        conflicts.addDuplicateOf(end);
      }
    }
  }

  private void reportConflicts(Trip trip, StopSequenceConflicts conflicts) {
    String cause = "the trip " + quoted(trip.id()) + " has a stop_sequence twice or out of order";
    FaultSubject subject = conflicts.mayChangeEnds(trip) ? ofTrips(trip) : ofTrips();
    faults.add(FaultKind.SEQUENCE_CONFLICT, file.kind(), conflicts.line, cause, subject);
  }

  private void reportUnreadableRow(@Nullable Trip trip, InputException failure)
      throws InputException {
    boolean isUntimed =
        file.isEmpty(departureColumns.time())
            && file.isEmpty(arrivalColumns.time())
            && !file.isEmpty(departureColumns.stopId());
    FaultSubject subject =
        trip == null ? ofTrips() : new FaultSubject.UnnumberedStopTime(trip, rowTime(), isUntimed);
    faults.addFailure(FaultKind.UNREADABLE, file, failure, subject);
  }

  /**
   * Returns the later of the current row's arrival and departure times in seconds, or -1 if neither
   * is written as HH:MM:SS.
   */
  private int rowTime() {
    return Math.max(
        file.standardTime(departureColumns.time()), file.standardTime(arrivalColumns.time()));
  }

  private void checkTime(Column time) {
    if (file.standardTime(time) < 0
        && !file.isEmpty(time)
        && firstTimeError == null
        && checkedTimes.add(file.text(time))) {
      try {
        file.time(time);
      } catch (InputException failure) {
        firstTimeError = failure;
      }
    }
  }

  /**
   * Reports the unreadable times in stop_times.txt. Logs one fault for each trip that has such a
   * time at its first or last stop. If no trip does, logs only {@code firstError}.
   */
  private void reportUnreadableTimes(InputException firstError) throws InputException {
    boolean foundAtTripEnd = false;
    for (Trip trip : trips.all()) {
      try {
        if (trip.isUsable()) {
          // Computing the duration parses the times at both ends.
          trip.duration();
        }
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, ofTrips(trip));
        foundAtTripEnd = true;
      }
    }
    // Unreadable times at intermediate stops are not listed, because a feed may have millions.
    if (!foundAtTripEnd) {
      faults.addFailure(FaultKind.UNREADABLE, file, firstError, ofTrips());
    }
  }
}
