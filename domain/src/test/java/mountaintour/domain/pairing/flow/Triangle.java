package mountaintour.domain.pairing.flow;

import java.util.Comparator;
import java.util.List;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.graph.TourGraph;

/**
 * A network to check by hand, in hours. A run between camps 0 and 1 or camps 1 and 2 takes 2, and
 * between camps 0 and 2 it takes 3. Its flow starts empty.
 *
 * <pre>
 * camp   0          1        2
 * node   0  1  2    3  4     5  6
 * time   1  5  20   4  10    6  23
 * </pre>
 */
final class Triangle {
  final TourGraph graph =
      Timetables.schedule(
          Timetable.builder(24)
              .tour(2, 2, 0, 1) // only so that there are three camps
              .emptyRun(0, 1, 2)
              .emptyRun(1, 2, 2)
              .emptyRun(0, 2, 3));
  final EventNodes nodes =
      new EventNodes(24, 3, new int[] {0, 0, 0, 1, 1, 2, 2}, new int[] {1, 5, 20, 4, 10, 6, 23});
  final FlowNetwork network = new FlowNetwork(graph, nodes, new ArcCosts(3, 24, 3));
  final long wrap = network.wrapCost();
  final CandidateArcs candidates = new CandidateArcs(3);
  final Flow flow = new Flow(7);

  /** Camp 1 has candidate arcs to both other camps, which have none between them. */
  Triangle() {
    candidates.add(0, 1);
    candidates.add(1, 2);
    network.addCandidates(candidates);
  }

  void send(int source) {
    new PathSearch(network, flow).augmentFrom(source);
  }

  List<String> arcsWithFlow() {
    return flow.arcsWithFlow().stream()
        .sorted(Comparator.comparingInt(arc -> arc.head))
        .map(arc -> arc.amount + " from " + arc.tail + " to " + arc.head)
        .toList();
  }
}
