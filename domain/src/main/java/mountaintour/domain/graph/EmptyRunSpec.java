package mountaintour.domain.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The empty runs that a timetable allows, from which {@link #computeTimes} finds the quickest time
 * between every two camps by Dijkstra's algorithm.
 *
 * <p>Runs may be listed one by one, taken from the tours, or <em>straight</em>: given for every two
 * camps by a function that behaves like a distance. A chain of straight runs is never quicker than
 * a single one, so the search follows them only from its origin and from places that it has just
 * reached by another kind of run.
 */
public final class EmptyRunSpec {
  /** The maximum number of camps. The matrix of run times is quadratic in this number. */
  public static final int MAX_CAMPS = 5000;

  private final IntList listed = new IntList(); // from, to and duration of each run
  private boolean alongTours;
  private @Nullable IntBinaryOperator straight;
  private int placeCount;

  private record Visit(int place, long time) {}

  public void add(int from, int to, int duration) {
    listed.add(from);
    listed.add(to);
    listed.add(duration);
    placeCount = Math.max(placeCount, Math.max(from, to) + 1);
  }

  /** Allows an empty run in both directions along each tour, taking as long as the tour. */
  public void addAlongTours() {
    alongTours = true;
  }

  /** Allows an empty run between every two camps, whose time is given by {@code duration}. */
  public void setStraight(IntBinaryOperator duration) {
    straight = duration;
  }

  public EmptyRunSpec copy() {
    EmptyRunSpec copy = new EmptyRunSpec();
    copy.alongTours = alongTours;
    copy.straight = straight;
    for (int i = 0; i < listed.size(); i += 3) {
      copy.add(listed.get(i), listed.get(i + 1), listed.get(i + 2));
    }
    return copy;
  }

  /**
   * Returns a copy in which {@code camps[i]} is renumbered to {@code i}. All other places get
   * higher numbers, so runs can still pass through them.
   */
  public EmptyRunSpec restrictTo(int[] camps) {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int camp : camps) {
      numbers.put(camp, numbers.size());
    }
    EmptyRunSpec restricted = new EmptyRunSpec();
    restricted.alongTours = alongTours;
    IntBinaryOperator duration = straight;
    restricted.straight =
        duration == null ? null : (a, b) -> duration.applyAsInt(camps[a], camps[b]);
    for (int i = 0; i < listed.size(); i += 3) {
      int from = numbers.computeIfAbsent(listed.get(i), place -> numbers.size());
      int to = numbers.computeIfAbsent(listed.get(i + 1), place -> numbers.size());
      restricted.add(from, to, listed.get(i + 2));
    }
    return restricted;
  }

  /**
   * Computes the time of the quickest chain of empty runs between every two camps.
   *
   * @param campCount the number of camps. Places with higher numbers can be passed through on
   *     listed runs, but have no straight runs.
   * @throws IllegalArgumentException if there are more than {@link #MAX_CAMPS} places, or a time is
   *     negative or too large
   */
  public RunTimes computeTimes(TourTable tours, int campCount) {
    int total = Math.max(placeCount, campCount);
    if (total > MAX_CAMPS) {
      throw new IllegalArgumentException(
          "the number of camps with empty runs is " + total + "; expected 1 to " + MAX_CAMPS);
    }
    int[][] direct = straightRuns(campCount);
    if (listed.size() == 0 && !alongTours) {
      return new RunTimes(direct);
    }
    IntList[] shortcuts = findShortcuts(tours, direct);
    int[][] times = new int[campCount][];
    Arrays.setAll(times, camp -> shortestTimesFrom(camp, direct, shortcuts));
    return new RunTimes(times);
  }

  private int[][] straightRuns(int campCount) {
    int[][] direct = new int[campCount][campCount];
    for (int a = 0; a < campCount; a++) {
      for (int b = 0; b < a; b++) {
        int time = straight == null ? RunTimes.NONE : straight.applyAsInt(a, b);
        if (time < 0) {
          throw new IllegalArgumentException("an empty run takes " + time + "; expected 0 or more");
        }
        direct[a][b] = time;
        direct[b][a] = time;
      }
    }
    return direct;
  }

  /**
   * Returns, for each place, the runs from it that are listed or follow a tour, as pairs of
   * destination and time. A run between two camps is left out unless it beats the time in {@code
   * direct}, which it then replaces.
   */
  private IntList[] findShortcuts(TourTable tours, int[][] direct) {
    IntList[] shortcuts = new IntList[Math.max(placeCount, direct.length)];
    Arrays.setAll(shortcuts, place -> new IntList());
    for (int i = 0; i < listed.size(); i += 3) {
      addIfFaster(listed.get(i), listed.get(i + 1), listed.get(i + 2), direct, shortcuts);
    }
    for (int tour = 0; alongTours && tour < tours.count(); tour++) {
      int duration = Math.min(tours.duration(tour), RunTimes.NONE - 1);
      addIfFaster(tours.from(tour), tours.to(tour), duration, direct, shortcuts);
      addIfFaster(tours.to(tour), tours.from(tour), duration, direct, shortcuts);
    }
    return shortcuts;
  }

  private static void addIfFaster(
      int from, int to, int duration, int[][] direct, IntList[] shortcuts) {
    if (from < direct.length && to < direct.length) {
      if (duration >= direct[from][to]) {
        return;
      }
      direct[from][to] = duration;
    }
    shortcuts[from].add(to);
    shortcuts[from].add(duration);
  }

  /** Returns the quickest time from {@code origin} to each camp, by Dijkstra's algorithm. */
  private int[] shortestTimesFrom(int origin, int[][] direct, IntList[] shortcuts) {
    long[] best = new long[shortcuts.length];
    Arrays.fill(best, Long.MAX_VALUE);
    boolean[] cameStraight = new boolean[best.length];
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingLong(Visit::time));
    best[origin] = 0;
    queue.add(new Visit(origin, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      int place = visit.place();
      if (visit.time() > best[place]) {
        continue;
      }
      IntList onward = shortcuts[place];
      int listedCount = onward.size() / 2;
      boolean goesStraight = straight != null && place < direct.length && !cameStraight[place];
      for (int i = 0; i < listedCount + (goesStraight ? direct.length : 0); i++) {
        boolean isListed = i < listedCount;
        int to = isListed ? onward.get(2 * i) : i - listedCount;
        int run = isListed ? onward.get(2 * i + 1) : direct[place][to];
        long time = visit.time() + run;
        if (run != RunTimes.NONE && time < best[to]) {
          best[to] = time;
          cameStraight[to] = !isListed;
          queue.add(new Visit(to, time));
        }
      }
    }
    return Arrays.stream(best, 0, direct.length).mapToInt(EmptyRunSpec::toRunTime).toArray();
  }

  private static int toRunTime(long time) {
    if (time >= RunTimes.NONE && time != Long.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a chain of empty runs takes " + time + "; expected less than " + RunTimes.NONE);
    }
    return (int) Math.min(time, RunTimes.NONE);
  }
}
