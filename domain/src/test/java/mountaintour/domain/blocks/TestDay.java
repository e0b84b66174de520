package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;

/** A day of a small feed. Camps are letters, times are minutes, and there are no empty runs. */
final class TestDay implements FeedDay<RuntimeException> {
  private final int dateCount;
  private final List<TestTrip> trips;
  private final List<int[]> links = new ArrayList<>();
  private int turn;

  /** A trip whose vehicle stands for {@code dwell} minutes at its last stop. */
  record TestTrip(String id, char from, char to, int departure, int arrival, int dwell) {
    static TestTrip trip(String id, String fromTo, int departure, int arrival) {
      return new TestTrip(id, fromTo.charAt(0), fromTo.charAt(1), departure, arrival, 0);
    }

    TestTrip withDwell(int minutes) {
      return new TestTrip(id, from, to, departure, arrival, minutes);
    }

    TerminalTimes times() {
      return new TerminalTimes(departure, departure, arrival, arrival + dwell);
    }
  }

  TestDay(int dateCount, TestTrip... trips) {
    this.dateCount = dateCount;
    this.trips = List.of(trips);
  }

  TestDay link(TestTrip trip, TestTrip next) {
    links.add(new int[] {trips.indexOf(trip), trips.indexOf(next)});
    return this;
  }

  TestDay turn(int minutes) {
    turn = minutes;
    return this;
  }

  List<TestTrip> trips() {
    return trips;
  }

  @Override
  public int dateCount() {
    return dateCount;
  }

  @Override
  public int tourCount() {
    return trips.size();
  }

  @Override
  public void withTours(Consumer<ServiceDay> action) {
    action.accept(load());
  }

  ServiceDay load() {
    Timetable.Builder builder = Timetable.builder(1440).once().transfer(turn);
    for (TestTrip trip : trips) {
      builder.tour(trip.from - 'A', trip.to - 'A', trip.departure, trip.arrival - trip.departure);
    }
    Timetable withoutLinks = builder.build();
    links.forEach(link -> builder.link(link[0], link[1]));
    return new ServiceDay(
        builder.build(),
        withoutLinks,
        tour -> trips.get(tour).id,
        tour -> trips.get(tour).times(),
        Fleet::of);
  }
}
