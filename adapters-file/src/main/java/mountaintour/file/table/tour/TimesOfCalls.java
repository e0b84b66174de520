package mountaintour.file.table.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import mountaintour.file.table.value.WrittenDate;
import mountaintour.file.table.value.WrittenTime;

/** The times of tours that a layout has put together from their calls. */
final class TimesOfCalls implements Times {
  private final List<DayCall> departures = new ArrayList<>();
  private final List<DayCall> arrivals = new ArrayList<>();
  private final Function<DayCall, DayCall> shared = TourCells.remembering(call -> call);

  void add(Journey journey) {
    departures.add(shared.apply(journey.departure()));
    arrivals.add(shared.apply(journey.arrival()));
  }

  @Override
  public WrittenTime departure(int row) {
    return departures.get(row).call().time();
  }

  @Override
  public boolean hasArrival(int row) {
    return true;
  }

  @Override
  public WrittenTime arrival(int row) {
    return arrivals.get(row).call().time();
  }

  @Override
  public OptionalLong duration(int row) {
    return OptionalLong.empty();
  }

  @Override
  public OptionalLong daysLater(int row) {
    return OptionalLong.of(arrivals.get(row).day());
  }

  @Override
  public boolean haveDates() {
    return departures.stream().anyMatch(first -> first.call().time().date().isPresent());
  }

  @Override
  public Optional<WrittenDate> departureDate(int row) {
    return departure(row).date();
  }

  @Override
  public String departureText(int row) {
    return departures.get(row).call().text();
  }

  @Override
  public String arrivalText(int row) {
    return arrivals.get(row).call().text();
  }
}
