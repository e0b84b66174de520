package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.out.FeedEditor;

/**
 * Fits a feed's blocks to one kind of day after another, and holds only one day's tours at a time.
 * The blocks fit the first days best, so the kinds go by their tours times their dates. If that
 * wastes vehicles, the kind that wastes most goes first in another try.
 */
record BlockPlanner(
    FeedEditor.OpenFeed feed, AssignBlocksUseCase.Request request, FindFleetUseCase fleets) {
  private static final int MOST_TRIES = 3;
  private static final double SMALL_WASTE = 0.005; // of the fewest vehicles, and not worth a try

  record Plan(BlockAssignment blocks, BlockPlan review) {}

  Plan best() throws InputException {
    List<DayType> order = weightiestFirst();
    Plan latest = plan(order);
    Plan best = latest;
    for (int tries = 1;
        tries < MOST_TRIES && best.review().waste() > SMALL_WASTE && best.blocks().hasNewIds();
        tries++) {
      int worst = order.indexOf(feed.kinds().get(latest.review().mostWasteful()));
      if (worst == 0) {
        break;
      }
      order.add(0, order.remove(worst));
      latest = plan(order);
      best = latest.review().waste() < best.review().waste() ? latest : best;
    }
    return best;
  }

  private Plan plan(List<DayType> order) throws InputException {
    BlockAssignment blocks = new BlockAssignment(feed.trips(), request.replace());
    for (DayType kind : order) {
      new DayPlanner(day(kind, blocks)).plan();
    }
    BlockPlan review = new BlockPlan();
    for (DayType kind : feed.kinds()) {
      review.add(day(kind, blocks));
    }
    return new Plan(blocks, review);
  }

  private DayBlocks day(DayType kind, BlockAssignment blocks) throws InputException {
    return new DayBlocks(new ServiceDay(kind, feed.draft(kind), request, fleets), blocks);
  }

  private List<DayType> weightiestFirst() throws InputException {
    long[] weights = new long[feed.kinds().size() + 1];
    for (DayType kind : feed.kinds()) {
      weights[kind.number()] = (long) feed.draft(kind).tourCount() * kind.dates().size();
    }
    List<DayType> order = new ArrayList<>(feed.kinds());
    order.sort(Comparator.comparingLong(kind -> -weights[kind.number()]));
    return order;
  }
}
