package mountaintour.file.table.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.file.table.value.ParsedTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JourneyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      6:00 6:10 6:20      | 0 | 2 | 20   | false
      6:20 6:10 6:00      | 2 | 0 | 20   | false
      23:50 0:00 0:10     | 0 | 2 | 20   | false
      0:10 23:50          | 1 | 0 | 20   | false
      6:00 6:00 6:10 6:10 | 0 | 3 | 10   | false
      6:00 14:00 22:00    | 0 | 2 | 960  | false
      8:00 9:00+1         | 0 | 1 | 1500 | false
      6:00 20:00          | 1 | 0 | 600  | true
      0:00 0:20 23:50     | 2 | 1 | 30   | true
      """)
  void aTourInAGridRunsFromItsEarliestCallToItsLatest(
      String times, String first, String last, int minutes, boolean warned) {
    List<Call> calls = new ArrayList<>();
    for (String time : times.split(" ", -1)) {
      calls.add(new Call("" + calls.size(), time, ParsedTime.parse(time)));
    }

    Journey journey = Journey.inEitherDirection(calls);

    assertThat(List.of(journey.first().stop(), journey.last().stop())).containsExactly(first, last);
    assertThat(journey.seconds()).isEqualTo(60L * minutes);
    assertThat(journey.warning().isPresent()).isEqualTo(warned);
  }

  @Test
  void theLastCallKnowsItsDayOfArrival() {
    Journey journey =
        Journey.inOrder(
            Stream.of("20:00", "6:00", "16:00", "2:00")
                .map(time -> new Call("A", time, ParsedTime.parse(time)))
                .toList());

    assertThat(journey.arrivalDay()).isEqualTo(2);
  }
}
