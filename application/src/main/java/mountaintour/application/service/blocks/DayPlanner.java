package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.domain.Fleet;
import mountaintour.domain.Rotation;

/**
 * Makes a feed's blocks fit one more kind of day, and spoils none of those before it.
 *
 * <p>The blocks so far may lack some of their trips on this day, so they are cut where the rest
 * cannot be run. The smallest fleet that keeps them whole then shows which trips and blocks one
 * vehicle takes in turn, and those are joined.
 */
final class DayPlanner {
  private final DayBlocks tours;
  private final ServiceDay day;

  DayPlanner(DayBlocks tours) {
    this.tours = tours;
    day = tours.day();
  }

  void plan() throws InputException {
    if (IntStream.range(0, day.timetable().tours()).noneMatch(tours::isOpen)) {
      return;
    }
    ServiceDay.Trial trial = day.tryOut(tours.successions());
    trial.broken().forEach(this::cut);
    joinAlong(trial.fleet());
    tours.blocks().forEach(block -> block.settleOn(day.kind()));
  }

  private void cut(Succession pair) {
    if (tours.isOpen(pair.tour())) {
      tours.block(pair.tour()).cutBetween(tours.trip(pair.tour()), tours.trip(pair.next()));
    }
  }

  private void joinAlong(Fleet fleet) {
    BlockEndMatcher loose = new BlockEndMatcher(day);
    for (Rotation rotation : fleet.rotations()) {
      List<Integer> taken = new ArrayList<>();
      rotation.route().forEach(leg -> taken.add(leg.tour()));
      loose.addBlock(taken.get(0), taken.get(taken.size() - 1));
      for (int i = 1; i < taken.size(); i++) {
        Succession pair = new Succession(taken.get(i - 1), taken.get(i));
        if (day.overlap(pair)) {
          loose.addOverlap(pair);
        } else {
          join(pair);
        }
      }
    }
    loose.pairedAnew().forEach(this::join);
  }

  private void join(Succession pair) {
    if (tours.hasBlocks(pair)) {
      tours.block(pair.tour()).join(tours.block(pair.next()));
    }
  }
}
