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
 * The empty runs that a timetable allows. From these, {@link #computeTimes} finds the quickest time
 * between every two camps. Runs can be specified in three ways, which may be combined:
 *
 * <ul>
 *   <li>{@link #add} lists a single run.
 *   <li>{@link #addAlongTours} allows a run wherever a tour goes.
 *   <li>{@link #setStraight} allows a run between every two camps, with a time that behaves like a
 *       straight-line distance.
 * </ul>
 */
public final class EmptyRunSpec {
  /**
   * The maximum number of camps when empty runs are allowed. The limit exists because a run time is
   * stored for every two camps.
   */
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

  /**
   * Allows an empty run between every two camps. The function {@code duration} takes two camps, and
   * returns the time of the run.
   */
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
   * Returns a copy for one part of the timetable, which numbers its own camps from 0. Other camps
   * get higher numbers, so that empty runs can still pass through them.
   *
   * @param camps the part's camps; {@code camps[i]} becomes camp {@code i}
   */
  public EmptyRunSpec renumberFor(int[] camps) {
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
   * Computes the shortest time between every two camps, by one or more empty runs.
   *
   * @param campCount the number of camps. Runs may also use higher numbers, which stand for
   *     junctions that a vehicle only passes through.
   * @throws IllegalArgumentException if there are more than {@link #MAX_CAMPS} camps and junctions,
   *     or a time is negative or too large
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
   * Collects the empty runs that may shorten a journey. The runs come from {@link #add} and {@link
   * #addAlongTours}.
   *
   * @param direct the quickest known run between every two camps. Only quicker runs are collected,
   *     and their times are written to this matrix.
   * @return for each camp or junction, the runs that leave it. Each run takes two entries: its
   *     destination and its time.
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
      // Two straight runs in a row are never quicker than one, so a place that was reached by a
      // straight run is left only by the other kinds of run.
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
