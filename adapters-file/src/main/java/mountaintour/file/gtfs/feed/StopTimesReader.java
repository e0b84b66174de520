package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;
import org.jspecify.annotations.Nullable;

/** Finds each trip's first and last call in stop_times.txt, whose rows may come in any order. */
final class StopTimesReader {
  private static final GtfsFile FILE = GtfsFile.STOP_TIMES;

  private final FeedFileReader file;
  private final FeedTrips trips;
  private final FaultLog faults;
  private final FeedFileReader.Column tripIdColumn;
  private final FeedFileReader.Column sequenceColumn;
  private final TripEnd.Columns departureColumns;
  private final TripEnd.Columns arrivalColumns;
  private final Map<Trip, StopSequenceConflicts> conflictsByTrip = new LinkedHashMap<>();
  // Times that are not written as GTFS asks, but can be read. That is slow, so it is done once.
  private final Set<String> checkedTimes = new HashSet<>();
  private @Nullable InputException firstTimeError;

  StopTimesReader(FeedFileReader file, FeedTrips trips, FaultLog faults) throws InputException {
    this.file = file;
    this.trips = trips;
    this.faults = faults;
    tripIdColumn = file.requiredColumn("trip_id");
    sequenceColumn = file.requiredColumn("stop_sequence");
    FeedFileReader.Column stop = file.optionalColumn("stop_id");
    FeedFileReader.Column arrival = file.optionalColumn("arrival_time");
    FeedFileReader.Column departure = file.optionalColumn("departure_time");
    FeedFileReader.Column window = file.optionalColumn("start_pickup_drop_off_window");
    departureColumns = new TripEnd.Columns(stop, departure, arrival, window);
    arrivalColumns = new TripEnd.Columns(stop, arrival, departure, window);
  }

  /** Passes over the trips whose service is not needed. */
  void read(Predicate<String> isServiceNeeded) throws IOException, InputException {
    Trip trip = null;
    while (file.nextRow()) {
      if (!file.repeatsPreviousRow(tripIdColumn)) { // a trip's rows mostly stand together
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
    for (Map.Entry<Trip, StopSequenceConflicts> conflicts : conflictsByTrip.entrySet()) {
      reportConflicts(conflicts.getKey(), conflicts.getValue());
    }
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
      checkBetweenEnds(trip, sequence);
    }
    if (!file.haveSameText(arrivalColumns.time(), departureColumns.time())) {
      checkTime(departureColumns.time());
    }
    if (last.line() != file.line() || last.standardSeconds() < 0) { // else it has just been read
      checkTime(arrivalColumns.time());
    }
  }

  /** The numbers between the ends are not kept, so there only a call's time shows a clash. */
  private void checkBetweenEnds(Trip trip, long sequence) {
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
    faults.add(
        FaultKind.SEQUENCE_CONFLICT,
        FILE,
        conflicts.line(),
        "the trip " + Printable.quoted(trip.id()) + " has a stop_sequence twice or out of order",
        needs -> conflicts.mayChangeEnds(trip) ? needs.ofTrip(trip) : Relevance.NONE);
  }

  /** A call without a number is no end if its time lies between them, or it rightly has none. */
  private void reportUnreadableRow(@Nullable Trip trip, InputException failure)
      throws InputException {
    int time = rowTime();
    boolean untimed =
        file.isEmpty(departureColumns.time())
            && file.isEmpty(arrivalColumns.time())
            && !file.isEmpty(departureColumns.stopId());
    faults.addUnreadable(
        FaultKind.UNREADABLE,
        FILE,
        failure,
        needs ->
            trip == null || (untimed ? trip.exclusionReason().isEmpty() : trip.isBetweenEnds(time))
                ? Relevance.NONE
                : needs.ofTrip(trip));
  }

  /** Of the call in the file's row, or -1. */
  private int rowTime() {
    return Math.max(
        file.standardTime(departureColumns.time()), file.standardTime(arrivalColumns.time()));
  }

  private void checkTime(FeedFileReader.Column time) {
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

  /** Those at the ends, or else the first, since a feed may have one at every other call. */
  private void reportUnreadableTimes(InputException first) throws InputException {
    boolean foundAtTripEnd = false;
    for (Trip trip : trips.all()) {
      try {
        if (trip.exclusionReason().isEmpty()) {
          trip.duration();
        }
      } catch (InputException failure) {
        faults.addUnreadable(FaultKind.UNREADABLE, FILE, failure, needs -> needs.ofTrip(trip));
        foundAtTripEnd = true;
      }
    }
    if (!foundAtTripEnd) {
      faults.addUnreadable(FaultKind.UNREADABLE, FILE, first, needs -> Relevance.NONE);
    }
  }
}
