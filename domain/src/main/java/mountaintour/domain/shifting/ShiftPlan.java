package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.shifting.SavingsSearch.Result;
import mountaintour.domain.shifting.SavingsSearch.Saving;

/**
 * The shift of every tour of a timetable, in the timetable's unit of time. Each part of the
 * timetable has been searched separately for shifts that save vehicles. The plan combines those
 * results one vehicle at a time, always from the part whose next saving needs the least shifting.
 */
public final class ShiftPlan {
  private final int[] shifts;
  private final List<Totals> totals = new ArrayList<>();

  /**
   * The amount of shifting in a plan.
   *
   * @param tourCount the number of tours that are shifted
   * @param time the sum of the absolute shifts
   */
  public record Totals(int tourCount, long time) {}

  /**
   * Combines the shifts found in the separate parts of a timetable into one plan that saves up to
   * {@code maxSavings} vehicles.
   *
   * @param results the outcome of the search in each part
   * @param stepLength the unit of the shifts in {@code results}, such as 60 for whole minutes in a
   *     timetable that counts seconds
   */
  public ShiftPlan(List<Result> results, int tourCount, int stepLength, long maxSavings) {
    shifts = new int[tourCount];
    int[] usedCount = new int[results.size()];
    Comparator<Integer> byNextCost =
        Comparator.comparingInt(part -> results.get(part).savings().get(usedCount[part]).cost());
    Queue<Integer> parts = new PriorityQueue<>(byNextCost.thenComparingInt(part -> part));
    IntStream.range(0, results.size())
        .filter(part -> !results.get(part).savings().isEmpty())
        .forEach(parts::add);
    while (totals.size() < maxSavings && !parts.isEmpty()) {
      int part = parts.remove();
      Result result = results.get(part);
      apply(result.part(), result.savings().get(usedCount[part]++), stepLength);
      if (usedCount[part] < result.savings().size()) {
        parts.add(part);
      }
    }
  }

  private void apply(PartGraph part, Saving saving, int stepLength) {
    Totals before = totals.isEmpty() ? new Totals(0, 0) : totals.get(totals.size() - 1);
    int tourCount = before.tourCount;
    for (Map.Entry<Integer, Integer> changed : saving.shifts().entrySet()) {
      int tour = part.globalTour(changed.getKey());
      tourCount += (changed.getValue() == 0 ? 0 : 1) - (shifts[tour] == 0 ? 0 : 1);
      shifts[tour] = changed.getValue() * stepLength;
    }
    totals.add(new Totals(tourCount, before.time + (long) saving.cost() * stepLength));
  }

  /** Returns how much later {@code tour} leaves, or a negative time if the tour leaves earlier. */
  public int shift(int tour) {
    return shifts[tour];
  }

  /**
   * Returns one entry for each vehicle saved. Entry 0 is the amount of shifting that saves one
   * vehicle, entry 1 is the amount that saves two, and so on.
   */
  public List<Totals> totals() {
    return List.copyOf(totals);
  }
}
