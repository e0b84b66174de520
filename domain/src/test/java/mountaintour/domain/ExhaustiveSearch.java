package mountaintour.domain;

import java.util.Arrays;

/** The optimum by trying every route, remembering the best time for each set and last tour. */
final class ExhaustiveSearch {
  private ExhaustiveSearch() {}

  static long total(Timetable timetable) {
    int tours = timetable.tours();
    long[][] arrival = new long[1 << tours][tours];
    for (long[] row : arrival) {
      Arrays.fill(row, Long.MAX_VALUE);
    }
    extend(timetable, arrival, 0, timetable.base(), timetable.start());
    for (int taken = 1; taken < arrival.length; taken++) {
      for (int last = 0; last < tours; last++) {
        if (arrival[taken][last] != Long.MAX_VALUE) {
          long ready = arrival[taken][last] + timetable.transfer();
          extend(timetable, arrival, taken, timetable.to(last), ready);
        }
      }
    }
    return Arrays.stream(arrival[arrival.length - 1]).min().orElseThrow() - timetable.start();
  }

  private static void extend(Timetable timetable, long[][] best, int taken, int camp, long ready) {
    for (int tour = 0; tour < timetable.tours(); tour++) {
      int more = taken | 1 << tour;
      if (more != taken && timetable.from(tour) == camp) {
        long depart = ready + Math.floorMod(timetable.departure(tour) - ready, timetable.period());
        best[more][tour] = Math.min(best[more][tour], depart + timetable.duration(tour));
      }
    }
  }
}
