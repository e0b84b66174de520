package mountaintour.domain.pairing.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import org.junit.jupiter.api.Test;

class CandidateArcsTest {
  private static final int[] ALONG_A_ROAD = {0, 1, 3, 50, 51, 53};

  @Test
  void nearCampsAreNeighboursAndOneCandidateJoinsTwoClusters() {
    assertThat(neighboursOfEachCamp(shuttles()))
        .containsExactly("[1]", "[0, 2]", "[1, 3]", "[2, 4]", "[3, 5]", "[4]");
  }

  @Test
  void aCampThatGainsVehiclesIsANeighbourOfOneThatLosesThem() {
    assertThat(neighboursOfEachCamp(shuttles().tour(0, 5, 0, 1))).startsWith("[1, 5]");
  }

  private static Timetable.Builder shuttles() {
    Timetable.Builder builder =
        Timetable.builder(24)
            .straightEmptyRuns((a, b) -> Math.abs(ALONG_A_ROAD[a] - ALONG_A_ROAD[b]));
    IntStream.range(0, ALONG_A_ROAD.length).forEach(camp -> builder.tour(camp, camp, 0, 1));
    return builder;
  }

  private static List<String> neighboursOfEachCamp(Timetable.Builder builder) {
    TourGraph graph = Timetables.schedule(builder);
    CandidateArcs candidates =
        CandidateArcs.nearest(
            graph, new TourNodes(graph, false).eventNodes(), 1, Cancellation.NEVER);
    return IntStream.range(0, graph.campCount())
        .mapToObj(camp -> Arrays.toString(candidates.neighbours(camp)))
        .toList();
  }
}
