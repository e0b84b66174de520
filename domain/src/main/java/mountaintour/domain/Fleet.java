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
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The fewest vehicles that run a timetable period after period and, with so few, the least empty
 * running. Both are exact. Each part of the timetable has vehicles of its own, and the base and
 * start do not matter. Immutable. Two fleets are equal if their figures and rotations are.
 *
 * <p>A vehicle is always riding or in a gap between two tours. So the pairing with the shortest
 * gaps needs the fewest vehicles: its whole time divided by the period.
 *
 * <p>If the timetable {@linkplain Timetable#runsOnce runs once}, each rotation is one block, which
 * need not end where it began.
 */
public final class Fleet {

  private final List<PartPairing> pairings;
  private final List<Part> parts = new ArrayList<>();
  private final CompiledTimetable compiled;
  private volatile @Nullable Traffic traffic; // made on demand, as the figures do not need it

  /**
   * The share of one part of the timetable in each of the fleet's figures.
   *
   * @param name is empty for the tours that were put in no part
   */
  public record Part(String name, long vehicles, long riding, long emptyRunning) {}

  private Fleet(Timetable timetable, List<PartPairing> pairings) {
    this.pairings = pairings;
    compiled = timetable.compiled();
    for (PartPairing pairing : pairings) {
      PartGraph part = pairing.part();
      long riding = part.graph().ridingTime();
      parts.add(new Part(part.name(), pairing.vehicleCount(), riding, pairing.emptyRunning()));
    }
  }

  public static Fleet of(Timetable timetable) {
    return of(timetable, () -> false);
  }

  /**
   * As {@link #of(Timetable)}, and asks {@code stop} now and then.
   *
   * @throws StoppedException once {@code stop} is true
   */
  public static Fleet of(Timetable timetable, BooleanSupplier stop) {
    return of(timetable, stop, tasks -> tasks.forEach(Runnable::run));
  }

  /**
   * As {@link #of(Timetable, BooleanSupplier)}, with the parts solved as the caller likes. The
   * result is the same.
   *
   * @param runAll runs a task for each part, in any order and on any threads. It returns once all
   *     are done, or throws what one threw. Each task asks {@code stop} on its own thread.
   */
  public static Fleet of(
      Timetable timetable, BooleanSupplier stop, Consumer<List<Runnable>> runAll) {
    Cancellation cancellation = StoppedException.throwWhen(stop);
    Function<PartGraph, PartPairing> solver =
        part -> new FleetSolver(part, timetable.feedRoutes(), cancellation).solve();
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

  /** At least one part, in order of name. Vehicles are numbered in this order. */
  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  public long vehicles() {
    return sum(parts, Part::vehicles);
  }

  /** The time that all vehicles together spend on tours in one period. */
  public long riding() {
    return sum(parts, Part::riding);
  }

  /** The time that they spend on empty runs in one period, also from and to depots. */
  public long emptyRunning() {
    return sum(parts, Part::emptyRunning);
  }

  /** Their other time between two tours in one period, transfers included. */
  public long waiting() {
    return sum(pairings, PartPairing::waiting);
  }

  /** How many tours are followed by one on another feed route, in the same period or the next. */
  public long routeChanges() {
    return sum(pairings, PartPairing::routeChangeCount);
  }

  /** Whether it is proven that these vehicles and this running allow no fewer route changes. */
  public boolean hasFewestRouteChanges() {
    return pairings.stream().allMatch(PartPairing::hasFewestRouteChanges);
  }

  /**
   * The time within the period at which every block begins: the end of the longest stretch with the
   * fewest tours under way. For tours that run once, it is the first departure, and blocks begin
   * with their own first moves.
   */
  public int quietestTime() {
    return traffic().quietestTime();
  }

  /** The most tours under way at once. No fleet can be smaller, whatever its runs. */
  public long mostUnderWay() {
    return traffic().peakTourCount();
  }

  /**
   * Builds the rotations, part by part. Each begins with its first departure from the quietest time
   * on, and those of a part come in that order.
   */
  public List<Rotation> rotations() {
    List<Rotation> rotations = new ArrayList<>();
    long firstVehicle = 0;
    for (PartPairing pairing : pairings) {
      for (int[] tours : pairing.sequencesFrom(quietestTime())) {
        Rotation rotation = new Rotation(pairing.part(), tours, quietestTime(), firstVehicle);
        rotations.add(rotation);
        firstVehicle += rotation.vehicles();
      }
    }
    return List.copyOf(rotations);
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
