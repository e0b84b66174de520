package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --all-dates} shows of a week in which Saturday needs a second vehicle. */
class EveryDateTest {
  @TempDir private Path feed;
  @TempDir private Path out;

  @BeforeEach
  void writeFeed() throws IOException {
    write("stops", "stop_id,stop_name,stop_lat,stop_lon", "A,Alder,50,10", "B,Birch,50.1,10");
    write("routes", "route_id,route_short_name,route_type", "R,1,3");
    write(
        "calendar",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
        "six,1,1,1,1,1,1,0,20300107,20300113",
        "sat,0,0,0,0,0,1,0,20300107,20300113");
    write("trips", "route_id,service_id,trip_id", "R,six,out", "R,sat,market");
    write(
        "stop_times",
        "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
        "out,8:00:00,8:00:00,A,1",
        "out,8:31:00,8:31:00,B,2",
        "market,8:30:00,8:30:00,B,1",
        "market,9:00:00,9:00:00,A,2");
  }

  @Test
  void theKindOfDayWithTheMostDatesComesFirstInEveryFormat() {
    assertThat(fleet("--format=text"))
        .containsSubsequence("1 vehicle", "\n", "2 vehicles")
        .hasLineCount(2);
    assertThat(fleet("--format=itinerary"))
        .containsSubsequence("Case #1", "1 vehicle", "Case #2", "2030-01-12", "2 vehicles");
    assertThat(fleet("--format=json"))
        .containsSubsequence(
            "\"dates\":[\"2030-01-07\",", "\"2030-01-11\"]", "\n", "\"dates\":[\"2030-01-12\"]");
    assertThat(fleet("--format=csv")).containsSubsequence(",dates,", ",market,", "2030-01-12");
    assertThat(fleet("--format=html"))
        .containsSubsequence("<table", "class=\"largest\"", "2030-01-12", "</table>");
  }

  @Test
  void eachKindOfDayIsShiftedByItself() {
    assertThat(fleet("--shift=1m")).containsSubsequence("no shifts", "save 1 of 2 vehicles");
  }

  @Test
  void aResumedBatchKeepsARowForEachKindOfDay() {
    Supplier<Result> batch =
        () ->
            Result.of(
                "",
                "batch",
                feed,
                "--fleet",
                "--once",
                "--all-dates",
                "--resume",
                "--summary=-",
                "-o",
                out);

    assertThat(batch.get().out())
        .containsSubsequence(",1,solved,second,,,,1,", ",2,solved,second,,,,2,");
    assertThat(batch.get().out())
        .containsSubsequence(",1,skipped,second,,,,1,", ",2,skipped,second,,,,2,");
  }

  private String fleet(String option) {
    return Result.of("", "fleet", feed, "--once", "--all-dates", option).out();
  }

  private void write(String table, String... lines) throws IOException {
    Files.writeString(feed.resolve(table + ".txt"), String.join("\n", lines));
  }
}
