package mountaintour.domain.generate;

import java.util.Random;
import mountaintour.domain.Timetable;

/**
 * Generates one random timetable for the Code Jam problem "Mountain Tour", in which exactly two
 * tours leave each camp: tours 2c and 2c + 1 leave camp c.
 */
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

  /**
   * Returns a timetable whose tours form one random circuit, which guarantees that a route exists.
   *
   * @param sameHour whether the two tours of each camp leave at the same hour
   */
  Timetable randomCircuit(boolean sameHour) {
    int[] order = randomPermutation(to.length);
    while (hasSelfLoop(order)) { // about one permutation in three has none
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
   * Returns a timetable that needs many merges, because its best pairing consists of many short
   * loops. Each camp lies on two loops, which pass through the camp at different hours, so joining
   * them always costs extra waiting.
   */
  Timetable ringOfLoops() {
    // Put the camps in a random ring, and cut the ring into loops twice, the second time offset by
    // half a loop. The durations are chosen so that no loop needs any waiting.
    int[] ring = randomPermutation(campCount);
    for (int tour = 0; tour < to.length; tour += 2) {
      hour[tour] = random.nextInt(HOURS_PER_DAY);
      hour[tour + 1] = (hour[tour] + 1 + random.nextInt(HOURS_PER_DAY - 1)) % HOURS_PER_DAY;
    }
    int[] tours = new int[campCount];
    for (int layer = 0; layer < 2; layer++) {
      for (int i = 0; i < campCount; i++) {
        // Vary the layer of each camp's first tour, or the input order would reveal the loops.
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
      // A single camp that is left over cannot form a loop, so the last loop includes it.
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
