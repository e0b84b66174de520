package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;

class FeedDatesTest {
  private static final LocalDate FIRST = LocalDate.of(2031, 4, 1);
  private static final int DAYS = 30;
  private static final int SERVICES = 4;

  /** A round trip of whole hours. */
  private record Ride(int service, int hour, int hours) {
    boolean isUnderWayAt(int time) {
      return Math.floorMod(time - hour, 24) < hours;
    }
  }

  @Test
  void aFleetTakesThePeaksDateAndARouteTheDateWithMostTours() {
    Feeds feed =
        new Feeds()
            .with(
                "calendar_dates.txt",
                "service_id,date,exception_type",
                "FAIR,20310315,1",
                "LATE,20310320,1")
            .trip("B", "FAIR", "one", "I 8:00", "I 9:00")
            .trip("B", "FAIR", "two", "I 8:30", "I 9:30")
            .trip("B", "LATE", "three", "I 9:00", "I 10:00");

    assertThat(feed.fleet().notes())
        .startsWith(
            "f: note: read 2031-03-15, the day with the most tours under way at once (2). Its service runs on 1 of 22 dates. Use --date to choose another, or --all-dates for all.");
    assertThat(Run.of(feed.zip(), SolveOptions.DEFAULT).notes().get(0)).contains("2031-03-20");
  }

  @Test
  void aBadTimeOnAnotherDateDoesNoHarm() {
    Feeds feed =
        new Feeds()
            .with("calendar_dates.txt", "service_id,date,exception_type", "SUN,20310302,1")
            .trip("B", "SUN", "odd", "I soon", "I 9:00");

    assertThat(feed.fleet().output()).isEqualTo(new Feeds().fleet().output());
  }

  @Test
  void theDateIsTheOneFoundByTryingEach() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Feeds feed = new Feeds().replacing("calendar.txt", "WK,1,1,1,1,1", "WK,0,0,0,0,0");
      boolean[][] runs = addCalendars(feed, random);
      List<Ride> rides = new ArrayList<>();
      for (int trip = 0; trip < 10; trip++) {
        Ride ride = new Ride(trip % SERVICES, random.nextInt(28), 1 + random.nextInt(8));
        rides.add(ride);
        feed.trip(
            "B",
            "s" + ride.service(),
            "t" + trip,
            "I " + ride.hour() + ":00",
            "I " + (ride.hour() + ride.hours()) + ":00");
      }
      int best =
          IntStream.range(0, DAYS)
              .boxed()
              .max(
                  Comparator.comparing(
                      day ->
                          rank(rides.stream().filter(ride -> runs[ride.service()][day]).toList())))
              .orElseThrow();

      assertThat(feed.fleet().notes().get(0))
          .as("round %d", round)
          .contains("read " + FIRST.plusDays(best));
    }
  }

  /** Grows with the most under way at once, and then with the number. */
  private static long rank(List<Ride> rides) {
    long peak =
        IntStream.range(0, 24)
            .mapToLong(hour -> rides.stream().filter(ride -> ride.isUnderWayAt(hour)).count())
            .max()
            .orElseThrow();
    return 100 * peak + rides.size();
  }

  /** Gives each service two rows of weeks and a few exceptions, and tells on which days it runs. */
  private static boolean[][] addCalendars(Feeds feed, Random random) {
    boolean[][] runs = new boolean[SERVICES][DAYS];
    feed.with("calendar_dates.txt", "service_id,date,exception_type");
    for (int service = 0; service < SERVICES; service++) {
      for (int row = 0; row < 2; row++) {
        List<String> week = random.ints(7, 0, 2).mapToObj(Integer::toString).toList();
        int start = random.nextInt(DAYS);
        int end = random.nextInt(DAYS);
        feed.with(
            "calendar.txt",
            "s%d,%s,%s,%s"
                .formatted(
                    service, String.join(",", week), FIRST.plusDays(start), FIRST.plusDays(end)));
        for (int day = start; day <= end; day++) {
          runs[service][day] |=
              week.get(FIRST.plusDays(day).getDayOfWeek().getValue() - 1).equals("1");
        }
      }
      for (int row = 0; row < 4; row++) {
        int day = random.nextInt(DAYS);
        runs[service][day] = row % 2 == 1;
        feed.with(
            "calendar_dates.txt",
            "s%d,%s,%d".formatted(service, FIRST.plusDays(day), runs[service][day] ? 1 : 2));
      }
    }
    return runs;
  }

  @Test
  void aDateWhoseTripsAreAllLeftOutSaysWhyAndIsNotSuggested() {
    Feeds feed =
        new Feeds()
            .with("calendar_dates.txt", "service_id,date,exception_type", "SUN,20310302,1")
            .with("trips.txt", "B,SUN,bare");
    Selection sunday = Selection.builder().date(LocalDate.of(2031, 3, 2)).build();

    assertThat(feed.fleet(ReadOptions.DEFAULT.withSelection(sunday)).problems())
        .containsExactly("f: there are no tours: left out 1 trip with under two stops");
    Selection saturday = Selection.builder().date(LocalDate.of(2031, 3, 1)).build();
    assertThat(feed.fleet(ReadOptions.DEFAULT.withSelection(saturday)).problems())
        .singleElement()
        .asString()
        .contains("The feed has service from 2031-03-03");
  }

  @Test
  void aFeedWithoutReadableTimesIsNotSaidToHaveAPeak() {
    Run run = new Feeds().replacing("stop_times.txt", ":00,", ":xx,").fleet();

    assertThat(run.problems()).isNotEmpty();
    assertThat(run.notes()).isNotEmpty().noneMatch(note -> note.contains("(0)"));
  }
}
