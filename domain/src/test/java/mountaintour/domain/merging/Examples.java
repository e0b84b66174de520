package mountaintour.domain.merging;

import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.search.Cancellation;

/**
 * Daily timetables in hours that start at midnight, each of which needs one step of the merging.
 */
final class Examples {
  private Examples() {}

  /**
   * Tours 0 and 1 go from the base to camp 1 and back, and are there from 02:00 to 03:00. Tours 2
   * and 3 go from camp 1 to camp 2 and back, and are at camp 1 from 11:00 to 12:00. The two loops
   * are never at camp 1 together.
   */
  static TourGraph oneMerge() {
    return Timetables.schedule(
        Timetable.builder(24)
            .tour(0, 1, 1, 1)
            .tour(1, 0, 3, 1)
            .tour(1, 2, 12, 1)
            .tour(2, 1, 14, 21));
  }

  /** The same, but tour 3 is back at 02:00 too. It ties with tour 0, so either can take tour 1. */
  static TourGraph aTie() {
    return Timetables.schedule(
        Timetable.builder(24)
            .tour(0, 1, 1, 1)
            .tour(1, 0, 3, 1)
            .tour(1, 2, 12, 1)
            .tour(2, 1, 14, 12));
  }

  /**
   * Two round trips from the base. Tour 0 runs from 01:00 to 02:00. Tour 1 leaves at 10:00 and is
   * back at 09:00, so least waiting has it follow itself.
   */
  static TourGraph aLateFinish() {
    return Timetables.schedule(Timetable.builder(24).tour(0, 0, 1, 1).tour(0, 0, 10, 23));
  }

  static Loops loops(TourGraph graph) {
    return Loops.of(Pairing.forRoute(graph, Cancellation.NEVER));
  }

  static Merges merges(TourGraph graph) {
    return new MergeSearch(graph, loops(graph), 1000, Cancellation.NEVER)
        .findFewest(Pairing.forRoute(graph, Cancellation.NEVER).finishes());
  }

  static int[] order(TourGraph graph) {
    return new Splicer(graph, Pairing.forRoute(graph, Cancellation.NEVER), merges(graph)).get();
  }
}
