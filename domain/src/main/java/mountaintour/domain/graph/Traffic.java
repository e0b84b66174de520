package mountaintour.domain.graph;

import mountaintour.domain.structures.Overlaps;

/**
 * The quietest time of a timetable, and the number of tours at its busiest time.
 *
 * @param quietestTime the time at which the quietest stretch of the period ends, typically the
 *     first departure of the morning. The quietest stretch is the one with the fewest tours under
 *     way, or the longest if there are several. It always ends with a departure.
 * @param peakTourCount the largest number of tours that are under way at the same time
 */
public record Traffic(int quietestTime, long peakTourCount) {

  public static Traffic of(TourGraph graph) {
    Overlaps.Builder tours = new Overlaps.Builder(graph.period());
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      tours.add(graph.departure(tour), graph.table().duration(tour));
    }
    Overlaps underWay = tours.build();
    // Ties go to the step that ends first in the period, and the last step ends before all others.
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
