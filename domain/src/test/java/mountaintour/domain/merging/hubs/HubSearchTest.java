package mountaintour.domain.merging.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;
import org.junit.jupiter.api.Test;

class HubSearchTest {
  private static final int[][] TRIPLES_OF_FIVE = {
    {0, 1, 2}, {1, 2, 3}, {2, 3, 4}, {3, 4, 0}, {4, 0, 1}
  };

  @Test
  void aHubThatAloneTouchesALoopIsTaken() {
    HubChoice choice = reduced(new int[][] {{0, 1, 2}, {2, 3, 4}});

    assertThat(choice.saving()).isEqualTo(2);
    assertThat(choice.undecided().count()).isZero();
  }

  @Test
  void hubsWithinOrEqualToAnotherAreDroppedAndTheRestStayUndecided() {
    int[][] more = Arrays.copyOf(TRIPLES_OF_FIVE, 7);
    more[5] = new int[] {0, 1, 2, 3};
    more[6] = new int[] {2, 3, 4};

    assertThat(reduced(TRIPLES_OF_FIVE).undecided().count()).isEqualTo(5);
    assertThat(reduced(more).undecided().count()).isEqualTo(4);
  }

  @Test
  void theGreedyStartTakesTheLargestHubThenWhatStillSaves() {
    Hubs hubs = hubs(new int[][] {{0, 1, 2}, {0, 1, 2, 3, 4}, {3, 4, 5, 6}});

    assertThat(HubChoice.empty(hubs).completeGreedily().saving()).isEqualTo(4);
  }

  @Test
  void theBoundIsTightWhereHubsOverlapEvenly() {
    assertThat(SavingBound.of(hubs(TRIPLES_OF_FIVE))).isEqualTo(2);
    assertThat(SavingBound.of(hubs(new int[][] {{0, 1, 2}, {1, 2, 3}}))).isEqualTo(1);
  }

  @Test
  void theBoundRisesToWhatSmallHubsBesideALargeOneNeed() {
    Hubs hubs = hubs(new int[][] {{0, 1, 2, 3, 4, 5, 6}, {0, 1, 7}, {2, 3, 8}, {4, 5, 9}});

    assertThat(SavingBound.of(hubs)).isEqualTo(5);
  }

  @Test
  void withoutBudgetNothingIsReduced() {
    Hubs forced = hubs(new int[][] {{0, 1, 2}, {2, 3, 4}});

    assertThat(HubChoice.empty(forced).reduce(budget(0)).undecided().count()).isEqualTo(2);
  }

  private static HubChoice reduced(int[][] loops) {
    return HubChoice.empty(hubs(loops)).reduce(budget(10_000));
  }

  private static Hubs hubs(int[][] loops) {
    Hubs.Builder builder = new Hubs.Builder();
    for (int camp = 0; camp < loops.length; camp++) {
      builder.add(camp, loops[camp].clone());
    }
    return builder.build();
  }

  private static SearchBudget budget(long limit) {
    return new SearchBudget(limit, Cancellation.NEVER);
  }
}
