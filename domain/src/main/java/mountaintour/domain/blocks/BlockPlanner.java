package mountaintour.domain.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Plans the blocks of a whole feed, by adapting them to one day after another. This is a heuristic.
 *
 * <p>The blocks suit the earliest days in that order best, so the days are sorted by their number
 * of tours times their number of dates. If the result needs too many extra vehicles, the planner
 * tries again, starting with the day that wasted the most.
 *
 * @param <X> the exception that loading a day may throw
 * @param trips all the trips of the feed
 * @param days the days on which those trips run
 * @param replace whether selected trips that already have a block id get a new one
 */
public record BlockPlanner<X extends Exception>(
    List<ListedTrip> trips, List<? extends FeedDay<X>> days, boolean replace) {
  private static final int MAX_ATTEMPTS = 3;

  /** The share of extra vehicles that is too small to justify another attempt. */
  private static final double ACCEPTABLE_WASTE = 0.005;

  /** Tries up to three orders of the days, and returns the plan that wastes the fewest vehicles. */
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
      day.withTours(tours -> plan.measure(tours, day.dateCount()));
    }
    return plan;
  }
}
