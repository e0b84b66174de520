package mountaintour.file.gtfs;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;

/** A trip's first and last stop times. Those between are not kept, and may come in any order. */
final class TripEnds {
  private final End first;
  private End last;

  /**
   * One end of a trip.
   *
   * @param time the departure at the first stop, or the arrival at the last; empty if it has none
   */
  record End(int sequence, String stop, String time, boolean onDemand, long line) {
    int seconds() throws InputException {
      return FeedFile.time(time, Feed.STOP_TIMES, line);
    }
  }

  private TripEnds(End first, End last) {
    this.first = first;
    this.last = last;
  }

  static void collect(FeedFile file, Map<String, TripEnds> trips)
      throws IOException, InputException {
    FeedFile.Field trip = file.required("trip_id");
    FeedFile.Field sequence = file.required("stop_sequence");
    FeedFile.Field stop = file.optional("stop_id");
    FeedFile.Field arrival = file.optional("arrival_time");
    FeedFile.Field departure = file.optional("departure_time");
    FeedFile.Field window = file.optional("start_pickup_drop_off_window");
    while (file.next()) {
      int place = file.number(sequence);
      boolean onDemand = !file.text(window).isEmpty();
      String arrives = file.text(file.text(arrival).isEmpty() ? departure : arrival);
      End asLast = new End(place, file.text(stop), arrives, onDemand, file.line());
      TripEnds ends = trips.get(file.text(trip));
      if (ends == null || place < ends.first.sequence()) {
        String leaves = file.text(departure).isEmpty() ? arrives : file.text(departure);
        End asFirst = new End(place, file.text(stop), leaves, onDemand, file.line());
        trips.put(file.text(trip), new TripEnds(asFirst, ends == null ? asLast : ends.last));
      } else if (place > ends.last.sequence()) {
        ends.last = asLast;
      }
    }
  }

  End first() {
    return first;
  }

  End last() {
    return last;
  }

  /** Why the trip cannot be a tour, if it cannot. */
  Optional<String> obstacle() {
    if (first.onDemand() || last.onDemand() || first.stop().isEmpty() || last.stop().isEmpty()) {
      return Optional.of("on demand");
    }
    if (first.sequence() == last.sequence()) {
      return Optional.of(FeedTours.TOO_FEW_STOPS);
    }
    return first.time().isEmpty() || last.time().isEmpty()
        ? Optional.of("with an untimed end")
        : Optional.empty();
  }
}
