package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;
import org.jspecify.annotations.Nullable;

/** Finds each trip's first and last call in stop_times.txt, whose rows may come in any order. */
final class CallReader {
  private static final FileKind FILE = FileKind.STOP_TIMES;

  private final FeedFile file;
  private final Trips trips;
  private final Faults faults;
  private final FeedFile.Field id;
  private final FeedFile.Field sequence;
  private final TripEnd.Fields leaving;
  private final TripEnd.Fields arriving;
  private final Map<Trip, Clashes> clashes = new LinkedHashMap<>();
  // Times that are not written as GTFS asks, but can be read. That is slow, so it is done once.
  private final Set<String> unusualTimes = new HashSet<>();
  private @Nullable InputException firstBadTime;

  CallReader(FeedFile file, Trips trips, Faults faults) throws InputException {
    this.file = file;
    this.trips = trips;
    this.faults = faults;
    id = file.required("trip_id");
    sequence = file.required("stop_sequence");
    FeedFile.Field stop = file.optional("stop_id");
    FeedFile.Field arrival = file.optional("arrival_time");
    FeedFile.Field departure = file.optional("departure_time");
    FeedFile.Field window = file.optional("start_pickup_drop_off_window");
    leaving = new TripEnd.Fields(stop, departure, arrival, window);
    arriving = new TripEnd.Fields(stop, arrival, departure, window);
  }

  /** Passes over the trips whose service is not needed. */
  void read(Predicate<String> isNeeded) throws IOException, InputException {
    Trip trip = null;
    while (file.next()) {
      if (!file.repeats(id)) { // a trip's rows mostly stand together
        trip = trips.find(file, id);
        trip = trip != null && isNeeded.test(trip.service()) ? trip : null;
      }
      try {
        file.requireUnbroken();
        if (trip != null) {
          add(trip, file.number(sequence));
        }
      } catch (InputException failure) {
        deferUnplaced(trip, failure);
      }
    }
    for (Map.Entry<Trip, Clashes> ofTrip : clashes.entrySet()) {
      report(ofTrip.getKey(), ofTrip.getValue());
    }
    if (firstBadTime != null) {
      deferBadTimes(firstBadTime);
    }
  }

  private void add(Trip trip, long place) {
    TripEnd first = trip.first();
    TripEnd last = trip.last();
    if (!first.exists()) {
      first.moveTo(file, leaving, place);
      last.moveTo(file, arriving, place);
    } else if (place > last.sequence()) {
      last.moveTo(file, arriving, place);
    } else if (place < first.sequence()) {
      first.moveTo(file, leaving, place);
    } else {
      checkBetweenEnds(trip, place);
    }
    if (!file.areAlike(arriving.time(), leaving.time())) {
      checkTime(leaving.time());
    }
    if (last.line() != file.line() || last.usualSeconds() < 0) { // else it has just been read
      checkTime(arriving.time());
    }
  }

  /** The numbers between the ends are not kept, so there only a call's time shows a clash. */
  private void checkBetweenEnds(Trip trip, long place) {
    boolean atFirst = place == trip.first().sequence();
    int time = time();
    if (atFirst || place == trip.last().sequence() || trip.excludes(time)) {
      Clashes ofTrip = clashes.computeIfAbsent(trip, key -> new Clashes(file.line()));
      TripEnd end = atFirst ? trip.first() : trip.last();
      if (place != end.sequence()) {
        ofTrip.addTime(time);
      } else if (!end.isCallIn(file, atFirst ? leaving : arriving)) {
        ofTrip.addTime(time);
        ofTrip.addTie(end);
      }
    }
  }

  private void report(Trip trip, Clashes ofTrip) {
    faults.add(
        Fault.REPEATED_SEQUENCE,
        FILE,
        ofTrip.line(),
        "the trip " + Printable.quoted(trip.id()) + " has a stop_sequence twice or out of order",
        needs -> ofTrip.mayChangeEnds(trip) ? needs.ofTrip(trip) : Need.NONE);
  }

  /** A call without a number is no end if its time lies between them, or it rightly has none. */
  private void deferUnplaced(@Nullable Trip trip, InputException failure) throws InputException {
    int time = time();
    boolean untimed =
        file.isEmpty(leaving.time())
            && file.isEmpty(arriving.time())
            && !file.isEmpty(leaving.stop());
    faults.defer(
        Fault.UNREADABLE,
        FILE,
        failure,
        needs ->
            trip == null || (untimed ? trip.obstacle().isEmpty() : trip.surrounds(time))
                ? Need.NONE
                : needs.ofTrip(trip));
  }

  /** Of the call in the file's row, or -1. */
  private int time() {
    return Math.max(file.usualTime(leaving.time()), file.usualTime(arriving.time()));
  }

  private void checkTime(FeedFile.Field time) {
    if (file.usualTime(time) < 0
        && !file.isEmpty(time)
        && firstBadTime == null
        && unusualTimes.add(file.text(time))) {
      try {
        file.time(time);
      } catch (InputException failure) {
        firstBadTime = failure;
      }
    }
  }

  /** Those at the ends, or else the first, since a feed may have one at every other call. */
  private void deferBadTimes(InputException first) throws InputException {
    boolean anyAtAnEnd = false;
    for (Trip trip : trips.all()) {
      try {
        if (trip.obstacle().isEmpty()) {
          trip.duration();
        }
      } catch (InputException failure) {
        faults.defer(Fault.UNREADABLE, FILE, failure, needs -> needs.ofTrip(trip));
        anyAtAnEnd = true;
      }
    }
    if (!anyAtAnEnd) {
      faults.defer(Fault.UNREADABLE, FILE, first, needs -> Need.NONE);
    }
  }
}
