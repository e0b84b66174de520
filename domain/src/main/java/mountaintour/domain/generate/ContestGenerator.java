package mountaintour.domain.generate;

import java.util.Random;
import mountaintour.domain.Timetable;

/** Makes one contest timetable. Tour t leaves camp t / 2. */
final class ContestGenerator {
  private static final int HOURS_PER_DAY = 24;
  private static final int MAX_DURATION = 1000;
  private static final int LOOP_LENGTH = 4;

  private final int campCount;
  private final Random random;
  private final int[] to;
  private final int[] hour;
  private final int[] duration;

  ContestGenerator(int campCount, Random random) {
    this.campCount = campCount;
    this.random = random;
    to = new int[2 * campCount];
    hour = new int[2 * campCount];
    duration = new int[2 * campCount];
  }

  /** Lays the tours along one random circuit, so a route exists. */
  Timetable randomCircuit(boolean sameHour) {
    int[] order = randomPermutation(to.length);
    while (hasSelfLoop(order)) { // a shuffle has about one chance in three to pass
      order = randomPermutation(to.length);
    }
    for (int i = 0; i < order.length; i++) {
      to[order[i]] = order[(i + 1) % order.length] / 2;
      hour[i] = sameHour && i % 2 == 1 ? hour[i - 1] : random.nextInt(HOURS_PER_DAY);
      duration[i] = 1 + random.nextInt(MAX_DURATION);
    }
    return buildTimetable();
  }

  /**
   * Cuts a ring of camps into short loops twice, the second time half a loop further on. No loop
   * needs any waiting, and the two loops at a camp pass at different hours, so they never tie.
   */
  Timetable ringOfLoops() {
    int[] ring = randomPermutation(campCount);
    for (int tour = 0; tour < to.length; tour += 2) {
      hour[tour] = random.nextInt(HOURS_PER_DAY);
      hour[tour + 1] = (hour[tour] + 1 + random.nextInt(HOURS_PER_DAY - 1)) % HOURS_PER_DAY;
    }
    int[] tours = new int[campCount];
    for (int layer = 0; layer < 2; layer++) {
      for (int i = 0; i < campCount; i++) {
        // Which of a camp's tours belongs to which layer varies, or input order would give it away.
        tours[i] = 2 * ring[(i + layer * LOOP_LENGTH / 2) % campCount];
        tours[i] += (ring[tours[i] / 2] + layer) % 2;
      }
      cutIntoLoops(tours);
    }
    return buildTimetable();
  }

  private void cutIntoLoops(int[] tours) {
    int first = 0;
    while (first < tours.length) {
      // The last loop takes in a single camp left over, which could not be a loop by itself.
      int end = first + LOOP_LENGTH + 1 >= tours.length ? tours.length : first + LOOP_LENGTH;
      for (int i = first; i < end; i++) {
        int tour = tours[i];
        int next = tours[i + 1 < end ? i + 1 : first];
        to[tour] = next / 2;
        duration[tour] = 1 + Math.floorMod(hour[next] - hour[tour] - 1, HOURS_PER_DAY);
        duration[tour] += HOURS_PER_DAY * random.nextInt(MAX_DURATION / HOURS_PER_DAY);
      }
      first = end;
    }
  }

  private static boolean hasSelfLoop(int[] order) {
    for (int i = 0; i < order.length; i++) {
      if (order[i] / 2 == order[(i + 1) % order.length] / 2) {
        return true;
      }
    }
    return false;
  }

  private int[] randomPermutation(int size) {
    int[] values = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random.nextInt(i + 1);
      values[i] = values[j];
      values[j] = i;
    }
    return values;
  }

  private Timetable buildTimetable() {
    Timetable.Builder builder = Timetable.builder(HOURS_PER_DAY).expectedTours(to.length);
    for (int tour = 0; tour < to.length; tour++) {
      builder.tour(tour / 2, to[tour], hour[tour], duration[tour]);
    }
    return builder.build();
  }
}
