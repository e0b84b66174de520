package mountaintour.domain.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.shifting.SavingsSearch.Saving;
import org.junit.jupiter.api.Test;

class SavingsSearchTest {
  private static List<Saving> savings(Shuttles shuttles, int maxSavings) {
    return SavingsSearch.find(
            shuttles.unshifted, shuttles.windows, maxSavings, Long.MAX_VALUE, Cancellation.NEVER)
        .savings();
  }

  @Test
  void vehiclesAreSavedCheapestFirstUntilThereAreEnough() {
    Shuttles shuttles = new Shuttles(10, 20, 10, 21, 19, 30, 19, 30);

    assertThat(savings(shuttles, 9)).extracting(Saving::cost).containsExactly(1, 2);
    assertThat(savings(shuttles, 1)).extracting(Saving::cost).containsExactly(1);
  }

  @Test
  void aPathThatNeedsOneTourBothEarlierAndLaterIsNotTaken() {
    assertThat(savings(new Shuttles(10, 20, 17, 30, 27, 40), 9)).isEmpty();
  }
}
