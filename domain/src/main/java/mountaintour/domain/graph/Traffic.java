package mountaintour.domain.graph;

import mountaintour.domain.structures.Overlaps;

/**
 * How many tours are under way as the period goes round.
 *
 * @param quietestTime the end of the longest stretch in which the fewest are; a tour leaves then
 * @param peakTourCount the most at any one time
 */
public record Traffic(int quietestTime, long peakTourCount) {

  public static Traffic of(TourGraph graph) {
    Overlaps.Builder tours = new Overlaps.Builder(graph.period());
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      tours.add(graph.departure(tour), graph.table().duration(tour));
    }
    Overlaps underWay = tours.build();
    // The last step ends in the next period, before any other does. So it wins a tie.
    int quietest = underWay.stepCount() - 1;
    for (int step = 0; step < underWay.stepCount(); step++) {
      quietest = isQuieter(underWay, step, quietest) ? step : quietest;
    }
    return new Traffic((int) (underWay.end(quietest) % graph.period()), underWay.maxCount());
  }

  private static boolean isQuieter(Overlaps underWay, int step, int other) {
    if (underWay.count(step) != underWay.count(other)) {
      return underWay.count(step) < underWay.count(other);
    }
    return underWay.end(step) - underWay.start(step) > underWay.end(other) - underWay.start(other);
  }
}
