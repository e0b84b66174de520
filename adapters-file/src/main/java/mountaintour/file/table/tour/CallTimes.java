package mountaintour.file.table.tour;

import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.tour.Memoizer.memoize;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedTime;

/**
 * The departure and arrival times of the tours in a table that lists every stop. A tour's departure
 * is its time at its first stop, and its arrival is its time at its last stop.
 */
final class CallTimes implements TourTimes {
  private final List<Time> departures = new ArrayList<>();
  private final List<Time> arrivals = new ArrayList<>();
  private final LazyIntArray arrivalDays = new LazyIntArray();
  private final Function<Time, Time> interner = memoize(time -> time);

  private record Time(String text, ParsedTime parsed) {}

  void add(Journey journey) {
    arrivalDays.set(arrivals.size(), (int) journey.arrivalDay());
    departures.add(interner.apply(new Time(journey.first().text(), journey.first().time())));
    arrivals.add(interner.apply(new Time(journey.last().text(), journey.last().time())));
  }

  @Override
  public ParsedTime time(int row, Role end) {
    return (end == DEPARTURE ? departures : arrivals).get(row).parsed();
  }

  @Override
  public String text(int row, Role end) {
    return (end == DEPARTURE ? departures : arrivals).get(row).text();
  }

  @Override
  public OptionalLong duration(int row) {
    return OptionalLong.empty();
  }

  @Override
  public OptionalLong daysLater(int row) {
    return OptionalLong.of(arrivalDays.get(row));
  }

  @Override
  public boolean haveDates() {
    return departures.stream().anyMatch(time -> time.parsed().date().isPresent());
  }
}
