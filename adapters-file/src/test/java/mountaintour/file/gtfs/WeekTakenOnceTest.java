package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;

class WeekTakenOnceTest {
  private static final Selection FROM_SATURDAY =
      Selection.builder().week(LocalDate.of(2031, 3, 8)).build();

  @Test
  void theFirstDateComesFirstAndTheLastNightComesLast() {
    Feeds feed =
        new Feeds()
            .replacing("calendar.txt", "WK,1,1,1,1,1", "WK,1,0,0,0,0")
            .with(
                "calendar_dates.txt",
                "service_id,date,exception_type",
                "SAT,20310308,1",
                "FRI,20310314,1")
            .trip("F", "FRI", "last", "P1 25:00", "I 26:00")
            .trip("F", "SAT", "first", "X 1:00", "P1 2:00");
    SolveOptions options =
        SolveOptions.DEFAULT
            .withRead(ReadOptions.DEFAULT.withSelection(FROM_SATURDAY))
            .withQuestion(Question.FLEET.toBuilder().once(true).build())
            .withFormat("itinerary");

    assertThat(Run.of(feed.zip(), options).output())
        .containsSubsequence(
            "day 1 Sat 01:00",
            "first",
            "day 3 Mon 08:00",
            "out",
            "day 8 Sat 01:00",
            "last",
            "1 vehicle");
  }
}
