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
 * The shift of every tour of a timetable, in the timetable's unit of time. The plan combines the
 * savings found in the separate parts, by always taking the cheapest next saving of any part.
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
   * Combines up to {@code maxSavings} savings from {@code results}, which has one entry per part.
   *
   * @param stepLength the time that one step of shifting stands for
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

  /** Returns the total shifting after the first saved vehicle, after the second, and so on. */
  public List<Totals> totals() {
    return List.copyOf(totals);
  }
}
