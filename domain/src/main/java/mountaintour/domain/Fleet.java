package mountaintour.domain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import mountaintour.domain.fleet.FleetSolver;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.fleet.hours.HoursCosts;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A plan that runs a timetable, period after period, with the fewest vehicles and, for that number
 * of vehicles, the least empty running or another {@link Objective}. Both minimums are exact. Each
 * part of the timetable has its own vehicles. The timetable's base and start time are ignored.
 *
 * <p>The number of vehicles equals the total time on tours and between tours, divided by the
 * period. For example, 72 hours of riding and waiting per day need 3 vehicles. The time on tours is
 * fixed, so the plan pairs the tours for the least time between them.
 *
 * <p>If the timetable {@linkplain Timetable#runsOnce runs once}, each rotation is a single block,
 * which need not end where it began.
 *
 * <p>Instances are immutable. Two fleets are equal if they have the same figures and rotations.
 */
public final class Fleet {

  private final List<PartPairing> pairings;
  private final List<Part> parts = new ArrayList<>();
  private final CompiledTimetable compiled;
  private final int routeChangeCost;
  // computed on first use; the figures do not need it
  private volatile @Nullable Traffic traffic;

  /**
   * The figures of a fleet for one part of the timetable. Times are totals for one period.
   *
   * @param name the part's name, or the empty string for the tours that were put in no part
   * @param vehicles the number of vehicles that the part needs
   * @param riding the time that those vehicles spend on tours
   * @param emptyRunning the time that those vehicles spend on empty runs
   */
  public record Part(String name, long vehicles, long riding, long emptyRunning) {}

  private Fleet(Timetable timetable, List<PartPairing> pairings) {
    this.pairings = pairings;
    compiled = timetable.compiled();
    routeChangeCost = timetable.objective().routeChange();
    for (PartPairing pairing : pairings) {
      PartGraph part = pairing.part();
      long riding = part.graph().ridingTime();
      parts.add(new Part(part.name(), pairing.vehicleCount(), riding, pairing.emptyRunning()));
    }
  }

  /** Finds the smallest fleet that runs {@code timetable}, on the calling thread. */
  public static Fleet of(Timetable timetable) {
    return of(timetable, () -> false);
  }

  /**
   * Finds the smallest fleet that runs {@code timetable}, with a way to cancel the search.
   *
   * @param stop polled regularly during the search; returns true to cancel it
   * @throws StoppedException if {@code stop} returns true
   */
  public static Fleet of(Timetable timetable, BooleanSupplier stop) {
    return of(timetable, stop, tasks -> tasks.forEach(Runnable::run));
  }

  /**
   * Finds the smallest fleet that runs {@code timetable}, and lets the caller solve its parts in
   * parallel. The result does not depend on how the parts are scheduled.
   *
   * @param stop polled regularly by each task, on that task's thread; returns true to cancel the
   *     search
   * @param runAll runs the given tasks, one for each part, in any order and on any threads. It must
   *     return only when all have finished, or rethrow an exception that a task threw.
   * @throws StoppedException if {@code stop} returns true
   */
  public static Fleet of(
      Timetable timetable, BooleanSupplier stop, Consumer<List<Runnable>> runAll) {
    Cancellation cancellation = StoppedException.throwWhen(stop);
    HoursCosts hours = timetable.objective().hours;
    Function<PartGraph, PartPairing> solver =
        part -> {
          FleetSolver forPart = new FleetSolver(part, timetable.feedRoutes(), cancellation);
          return hours == null ? forPart.solve() : forPart.solveForHours(hours);
        };
    return new Fleet(timetable, mapAll(timetable.compiled().forFleet(), solver, runAll));
  }

  /**
   * Applies {@code function} to each of the {@code inputs} in a task of its own, and returns the
   * results in the same order. The tasks are run by {@code runAll}, possibly in parallel.
   */
  static <T, R> List<R> mapAll(
      List<T> inputs, Function<T, R> function, Consumer<List<Runnable>> runAll) {
    List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    List<Runnable> tasks = new ArrayList<>();
    for (T input : inputs) {
      int index = tasks.size();
      tasks.add(() -> results.set(index, function.apply(input)));
    }
    runAll.accept(tasks);
    return List.copyOf(results);
  }

  /**
   * Returns the figures for each part of the timetable, sorted by the part's name. There is always
   * at least one part. Vehicle numbers follow the same order, so the first part has the lowest
   * numbers.
   */
  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Returns the number of vehicles in all parts together. */
  public long vehicles() {
    return sum(parts, Part::vehicles);
  }

  /** Returns the total time that the vehicles spend on tours in one period. */
  public long riding() {
    return sum(parts, Part::riding);
  }

  /**
   * Returns the total time that the vehicles spend on empty runs in one period, including runs from
   * and to depots.
   */
  public long emptyRunning() {
    return sum(parts, Part::emptyRunning);
  }

  /**
   * Returns the total time that the vehicles spend standing between tours in one period, including
   * their turns. Time in a depot after a {@linkplain #depotReturns return} is not included.
   */
  public long waiting() {
    return sum(pairings, PartPairing::waiting);
  }

  /** Returns the sum of the riding, the empty running and the waiting. */
  public long timeOut() {
    return riding() + emptyRunning() + waiting();
  }

  /**
   * Returns how often a vehicle returns to a depot between two tours. This is 0 unless the
   * objective is {@linkplain Objective#hours hours}.
   */
  public long depotReturns() {
    return sum(pairings, PartPairing::returnCount);
  }

  /**
   * Returns the total that the {@linkplain Objective#hours hours objective} minimises. It adds up
   * the time that vehicles spend outside depots, the time spent running empty, and a penalty for
   * each route change. Empty running is also time outside a depot, so it counts twice.
   */
  public long cost() {
    return timeOut() + emptyRunning() + routeChangeCost * routeChanges();
  }

  /**
   * Returns how many times per period a vehicle changes lines: it runs a tour of one {@linkplain
   * Timetable#feedRoute feed route} (such as a bus line), and then a tour of another. A change
   * between the last tour of one period and the first tour of the next also counts. A change during
   * a {@linkplain #depotReturns return to a depot} does not.
   */
  public long routeChanges() {
    return sum(pairings, PartPairing::routeChangeCount);
  }

  /**
   * Returns whether the number of {@linkplain #routeChanges times that vehicles change lines} is
   * proven to be the minimum, among all plans with the same number of vehicles and the same empty
   * running.
   */
  public boolean hasFewestRouteChanges() {
    return pairings.stream().allMatch(PartPairing::hasFewestRouteChanges);
  }

  /**
   * Returns the time within the period at which every block begins. It is chosen as the end of the
   * longest interval with the fewest tours under way. For a daily timetable, that is typically when
   * the first tour of the morning leaves.
   *
   * <p>If the tours run only once, blocks have no common beginning, and this method returns the
   * time of the timetable's first departure.
   */
  public int quietestTime() {
    return traffic().quietestTime();
  }

  /**
   * Returns the largest number of tours that are under way at the same time. No fleet can have
   * fewer vehicles than this, however fast its empty runs are.
   */
  public long mostUnderWay() {
    return traffic().peakTourCount();
  }

  /**
   * Builds and returns the rotations, sorted by part and then by the departure of their first tour.
   * A rotation's first tour is the one that leaves soonest once the blocks begin, at {@link
   * #quietestTime}.
   */
  public List<Rotation> rotations() {
    List<Rotation> rotations = new ArrayList<>();
    long firstVehicle = 0;
    for (PartPairing pairing : pairings) {
      for (int[] tours : pairing.sequencesFrom(quietestTime())) {
        Rotation rotation = new Rotation(pairing, tours, quietestTime(), firstVehicle);
        rotations.add(rotation);
        firstVehicle += rotation.vehicles();
      }
    }
    return List.copyOf(rotations);
  }

  /**
   * Returns a new array that gives, for each tour, the tour that the same vehicle runs next. The
   * entry is -1 for the last tour of a block that runs once. This is much quicker than building the
   * {@link #rotations}.
   */
  public int[] nextTours() {
    int[] next = new int[(int) sum(pairings, pairing -> pairing.part().graph().tourCount())];
    for (PartPairing pairing : pairings) {
      PartGraph part = pairing.part();
      for (int tour = 0; tour < part.graph().tourCount(); tour++) {
        int after = pairing.next(tour);
        next[part.globalTour(tour)] = after == PartGraph.NONE ? -1 : part.globalTour(after);
      }
    }
    return next;
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Fleet that
        && parts.equals(that.parts)
        && traffic().equals(that.traffic())
        && routeChanges() == that.routeChanges()
        && rotations().equals(that.rotations());
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return "Fleet[vehicles=" + vehicles() + ", emptyRunning=" + emptyRunning() + "]";
  }

  List<PartPairing> pairings() {
    return pairings;
  }

  private static <T> long sum(List<T> items, ToLongFunction<T> figure) {
    long sum = 0;
    for (T item : items) {
      sum += figure.applyAsLong(item);
    }
    return sum;
  }

  private Traffic traffic() {
    Traffic known = traffic;
    if (known == null) {
      known = compiled.traffic();
      traffic = known;
    }
    return known;
  }
}
