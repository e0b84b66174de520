package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Question;
import mountaintour.application.port.in.AssignBlocksUseCase;
import org.junit.jupiter.api.Test;

/** Holds the ids of random feeds to rules that are worked out here from the trips alone. */
class BlocksPropertyTest {
  private static final int DAYS = 7;
  private static final int SERVICES = 4;
  private static final int STOPS = 3;
  private static final int RUN_TO_NEXT_STOP = 27; // a tenth of a degree at 25 km/h

  /** Times are in minutes. */
  private record Ride(
      String id,
      int service,
      int from,
      int to,
      int arrivesFirst,
      int leaves,
      int arrives,
      int leavesLast) {}

  private record Rules(boolean hasRuns, int transfer, int share) {
    Question question() {
      return Question.builder()
          .fleet(true)
          .transfer(Duration.ofMinutes(transfer))
          .transferShare(share)
          .emptyRuns(hasRuns ? EmptyRunOptions.NONE.withSpeed(25) : EmptyRunOptions.NONE)
          .build();
    }

    boolean canRun(Ride one, Ride next) {
      int turn = Math.max(transfer, (share * (one.arrives() - one.leaves()) + 99) / 100);
      int run = RUN_TO_NEXT_STOP * Math.abs(one.to() - next.from());
      return (hasRuns || run == 0) && one.arrives() + turn + run <= next.leaves();
    }
  }

  @Test
  void onEveryDateEachBlockCanBeRunAndNoTwoOfItsTripsOverlap() throws Exception {
    Random random = new Random(1);
    int successions = 0;
    for (int round = 0; round < 80; round++) {
      Rules rules = new Rules(random.nextBoolean(), 5 * random.nextInt(3), 20 * random.nextInt(2));
      int[] servicesByDay = random.ints(DAYS, 1, 1 << SERVICES).toArray();
      List<Ride> rides =
          IntStream.range(0, 30)
              .mapToObj(number -> ride(number, random))
              .sorted(Comparator.comparingInt(Ride::leaves))
              .toList();
      CopiedFeed copy = CopiedFeed.of(feed(rides, servicesByDay), rules.question());

      for (AssignBlocksUseCase.DayFigures day : copy.figures()) {
        for (LocalDate date : day.dates()) {
          List<Ride> running =
              rides.stream()
                  .filter(
                      ride -> (servicesByDay[date.getDayOfMonth() - 1] >> ride.service() & 1) != 0)
                  .toList();
          Map<String, List<Ride>> blocks =
              running.stream().collect(Collectors.groupingBy(ride -> copy.blockOf(ride.id())));
          blocks.values().forEach(block -> check(block, rules));
          assertThat(blocks)
              .as("round %d", round)
              .hasSize((int) day.blocks())
              .doesNotContainKey("");
          assertThat(day.vehicles())
              .as("round %d", round)
              .isEqualTo(vehicles(List.copyOf(blocks.values()), rules));
          assertThat(day.fewest())
              .as("round %d", round)
              .isEqualTo(vehicles(running.stream().map(List::of).toList(), rules));
          successions += running.size() - blocks.size();
        }
      }
      assertThat(copy.figures().stream().mapToInt(day -> day.dates().size()).sum()).isEqualTo(DAYS);
    }
    assertThat(successions).isGreaterThan(1000);
  }

  private static void check(List<Ride> block, Rules rules) {
    for (int i = 0; i < block.size(); i++) {
      Ride one = block.get(i);
      assertThat(i + 1 == block.size() || rules.canRun(one, block.get(i + 1)))
          .as("%s", block)
          .isTrue();
      assertThat(block.subList(i + 1, block.size()))
          .as("after %s", one)
          .allMatch(
              later ->
                  one.leavesLast() <= later.arrivesFirst()
                      || (one.arrives() == later.arrivesFirst()
                          && one.leavesLast() == later.leaves()));
    }
  }

  /** Each pair of a largest matching saves a vehicle. */
  private static long vehicles(List<List<Ride>> blocks, Rules rules) {
    Map<List<Ride>, List<Ride>> before = new HashMap<>();
    return blocks.stream()
        .filter(block -> !match(block, blocks, rules, before, new HashSet<>()))
        .count();
  }

  private static boolean match(
      List<Ride> block,
      List<List<Ride>> all,
      Rules rules,
      Map<List<Ride>, List<Ride>> before,
      Set<List<Ride>> seen) {
    for (List<Ride> next : all) {
      if (rules.canRun(block.get(block.size() - 1), next.get(0))
          && seen.add(next)
          && (!before.containsKey(next) || match(before.get(next), all, rules, before, seen))) {
        before.put(next, block);
        return true;
      }
    }
    return false;
  }

  private static Ride ride(int number, Random random) {
    int leaves = 18 * 60 + 10 * random.nextInt(50);
    int arrives = leaves + 10 + 10 * random.nextInt(5);
    return new Ride(
        "t" + number,
        number % SERVICES,
        random.nextInt(STOPS),
        random.nextInt(STOPS),
        leaves - 10 * (random.nextInt(4) / 3),
        leaves,
        arrives,
        arrives + 10 * (random.nextInt(4) / 3));
  }

  private static Feeds feed(List<Ride> rides, int[] servicesByDay) {
    Feeds feed =
        new Feeds()
            .replacing("calendar.txt", "WK,1,1,1,1,1", "WK,0,0,0,0,0")
            .with("stops.txt", "s0,s0,10,5,", "s1,s1,10.1,5,", "s2,s2,10.2,5,")
            .with("calendar_dates.txt", "service_id,date,exception_type");
    for (int day = 0; day < DAYS; day++) {
      for (int service = 0; service < SERVICES; service++) {
        feed.with(
            "calendar_dates.txt",
            "%d,2031040%d,%d".formatted(service, day + 1, 2 - (servicesByDay[day] >> service & 1)));
      }
    }
    for (Ride ride : rides) {
      feed.with("trips.txt", "B," + ride.service() + "," + ride.id())
          .with(
              "stop_times.txt",
              String.join(
                  ",",
                  ride.id(),
                  time(ride.arrivesFirst()),
                  time(ride.leaves()),
                  "s" + ride.from(),
                  "1"),
              String.join(
                  ",",
                  ride.id(),
                  time(ride.arrives()),
                  time(ride.leavesLast()),
                  "s" + ride.to(),
                  "2"));
    }
    return feed;
  }

  private static String time(int minutes) {
    return "%d:%02d:00".formatted(minutes / 60, minutes % 60);
  }
}
