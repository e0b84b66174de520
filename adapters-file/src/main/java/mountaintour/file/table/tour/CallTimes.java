package mountaintour.file.table.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;

/** The times of tours that a layout has put together from their calls. */
final class CallTimes implements TourTimes {
  private final List<Written> departures = new ArrayList<>();
  private final List<Written> arrivals = new ArrayList<>();
  private final LazyIntArray arrivalDays = new LazyIntArray();
  private final Function<Written, Written> shared = UniformRows.memoize(time -> time);

  private record Written(String text, ParsedTime time) {}

  void add(Journey journey) {
    arrivalDays.set(arrivals.size(), (int) journey.arrivalDay());
    departures.add(shared.apply(new Written(journey.first().text(), journey.first().time())));
    arrivals.add(shared.apply(new Written(journey.last().text(), journey.last().time())));
  }

  @Override
  public ParsedTime departure(int row) {
    return departures.get(row).time();
  }

  @Override
  public boolean hasArrival(int row) {
    return true;
  }

  @Override
  public ParsedTime arrival(int row) {
    return arrivals.get(row).time();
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
    return departures.stream().anyMatch(first -> first.time().date().isPresent());
  }

  @Override
  public Optional<ParsedDate> departureDate(int row) {
    return departure(row).date();
  }

  @Override
  public String departureText(int row) {
    return departures.get(row).text();
  }

  @Override
  public String arrivalText(int row) {
    return arrivals.get(row).text();
  }
}
