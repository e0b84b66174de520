package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Plans the blocks of a whole GTFS feed, by adapting them to one kind of day (such as weekdays or
 * Sundays) after another. This is a heuristic.
 *
 * <p>The blocks fit best on the days that are planned first. So the planner starts with the kind of
 * day that has the most tours over all its dates. If the result needs too many extra vehicles, the
 * planner tries again, starting with the kind of day that wasted the most.
 *
 * @param <X> the exception that loading a day may throw
 * @param trips all the trips of the feed
 * @param days the kinds of day on which those trips run
 * @param replace whether to replace the existing block ids of the trips that the user selected
 */
public record BlockPlanner<X extends Exception>(
    List<ListedTrip> trips, List<? extends FeedDay<X>> days, boolean replace) {
  private static final int MAX_ATTEMPTS = 3;

  /**
   * The share of extra vehicles that a plan may need and still be accepted without another attempt.
   * For example, 0.005 accepts 201 vehicles where the minimum is 200.
   */
  private static final double ACCEPTABLE_WASTE = 0.005;

  /**
   * Plans the blocks up to three times, each time taking the kinds of day (such as weekdays or
   * Sundays) in a different order. Returns the plan that needs the fewest vehicles over all dates.
   */
  public BlockPlan plan() throws X {
    List<FeedDay<X>> order = new ArrayList<>(days);
    order.sort(Comparator.comparingLong(day -> -(long) day.tourCount() * day.dateCount()));
    BlockPlan latest = planInOrder(order);
    BlockPlan best = latest;
    for (int attempt = 1; attempt < MAX_ATTEMPTS && isWorthImproving(best); attempt++) {
      int worst = order.indexOf(days.get(latest.mostWastefulDay()));
      if (worst == 0) {
        break;
      }
      order.add(0, order.remove(worst));
      latest = planInOrder(order);
      best = latest.waste() < best.waste() ? latest : best;
    }
    return best;
  }

  private static boolean isWorthImproving(BlockPlan plan) {
    return plan.waste() > ACCEPTABLE_WASTE && plan.assignment().hasNewBlocks();
  }

  private BlockPlan planInOrder(List<FeedDay<X>> order) throws X {
    BlockAssignment assignment = new BlockAssignment(trips, replace);
    for (int i = 0; i < order.size(); i++) {
      int dayIndex = i;
      order.get(i).withTours(day -> DayPlanner.plan(new DayBlocks(day, assignment), dayIndex));
    }
    BlockPlan plan = new BlockPlan(assignment);
    for (FeedDay<X> day : days) {
      day.withTours(tours -> plan.measure(tours.forCountingVehicles(), day.dateCount()));
    }
    return plan;
  }
}
