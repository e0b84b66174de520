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
 * The empty runs that a timetable allows, and their quickest chains by Dijkstra's algorithm.
 *
 * <p>Straight runs join every two camps. A chain of them is never quicker than one, so the search
 * follows them only from where it starts and from where a listed run has just gained time.
 */
public final class EmptyRunSpec {
  /** The most camps, since there is a time for every two. */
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

  public void addAlongTours() {
    alongTours = true;
  }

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

  /** The same runs with these camps numbered from 0. Any other is a place to pass through. */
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
   * The times between so many camps. Places beyond them are passed through, and have no straight
   * runs.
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

  /** For each place, the end and the time of each listed run that no other between camps beats. */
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
