package mountaintour.benchmark;

import static mountaintour.benchmark.FleetBenchmark.OPTIONS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;

/**
 * Times difficult kinds of input at full size and at a tenth of that size, to show how the running
 * time grows.
 */
final class ScalingBenchmark {
  private final Settings settings;

  /** Writes an input file with a given number of tours. */
  private interface InputWriter {
    Path write(int tours) throws IOException;
  }

  ScalingBenchmark(Settings settings) {
    this.settings = settings;
  }

  void timeAll() throws Exception {
    Path folder = settings.folder();
    timeFleet(
        "one way between two camps",
        100_000,
        tours -> FeedShape.ONE_WAY.write(folder, tours, 2),
        0,
        "none");
    timeFleet(
        "one way to 199 camps",
        100_000,
        tours -> FeedShape.ONE_WAY.write(folder, tours, 200),
        0,
        "none");
    timeFleet(
        "as many stops as tours, `--within 100000`",
        30_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, tours),
        100_000,
        "none");
    timeFleet(
        "a part for every 20 tours",
        100_000,
        tours -> FeedShape.CITY.write(folder, tours, tours / 20),
        0,
        "route");
    timeFleet(
        "3,000 routes through one camp",
        100_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, 3000),
        1_000_000,
        "none");
    timeFleet(
        "between random pairs of a tenth as many camps",
        30_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, tours / 10),
        0,
        "none");
    timeFleet(
        "one way between two towns of 200 camps",
        30_000,
        tours -> FeedShape.TWO_TOWNS.write(folder, tours, 400),
        0,
        "none");
    timePage();
    timeGrid();
    timeTooManyCamps();
    timeShuttles(250);
    timeShuttles(2500);
  }

  private void timeFleet(String name, int tours, InputWriter input, int within, String per)
      throws Exception {
    Race race = new Race(settings.folder());
    for (int size : new int[] {tours, tours / 10}) {
      Path feed = input.write(size);
      Timetable timetable =
          ExpectedAnswers.read(
                  feed, FleetBenchmark.options(Selection.builder().within(within).per(per)))
              .timetable();
      race.addExpectingPrefix(
          "`fleet`, %,d tours, %s".formatted(size, name),
          "%s fleet %s --within %d --per %s%s"
              .formatted(settings.launcher(), feed.getFileName(), within, per, OPTIONS),
          ExpectedAnswers.fleet(timetable, Fleet.of(timetable)) + "\n");
    }
    report(race);
  }

  private void timePage() throws Exception {
    Race race = new Race(settings.folder());
    for (int size : new int[] {100_000, 10_000}) {
      Path feed = FeedShape.CITY.write(settings.folder(), size, 100);
      Timetable timetable =
          ExpectedAnswers.read(feed, FleetBenchmark.options(Selection.builder())).timetable();
      String answer = ExpectedAnswers.fleet(timetable, Fleet.of(timetable));
      race.add(
          "a fleet's page, %,d tours".formatted(size),
          "%s fleet %s --format html%s | tr -d , | grep -o '%s' | sed -n 1p"
              .formatted(settings.launcher(), feed.getFileName(), OPTIONS, answer),
          answer + "\n");
    }
    report(race);
  }

  /**
   * Times a grid of one-minute tours, out and back, that all leave at midnight. The route takes a
   * day for each tour except the last.
   */
  private void timeGrid() throws Exception {
    Race race = new Race(settings.folder());
    for (int size : new int[] {200_000, 20_000}) {
      Path file = settings.folder().resolve("grid-" + size + ".csv");
      Files.writeString(
          file, "Alder,Birch,Cedar\n" + "00:00,-,00:01\n00:01,-,00:00\n".repeat(size / 2));
      race.add(
          "a grid of %,d tours".formatted(size),
          settings.launcher() + " --layout stops-across " + file.getFileName(),
          Unit.SECOND.readable(86_400L * (size - 1) + 60) + "\n");
    }
    report(race);
  }

  private void timeTooManyCamps() throws Exception {
    Race race = new Race(settings.folder());
    Workloads.writeTimetable(settings.folder().resolve("camps.csv"), 500_000, 3, 1_000_000);
    TimedCommand refusal =
        race.add(
            "1,000,000 camps with empty runs are refused, 64 MB heap",
            "JAVA_OPTS=-Xmx64m "
                + settings.launcher()
                + " fleet camps.csv --empty-runs tours; echo $?",
            "1\n");
    race.run(settings.runs());
    ResultTable.printTime(refusal);
  }

  private void timeShuttles(int count) throws Exception {
    Path feed = FeedShape.SHUTTLES.write(settings.folder(), 12 * count, 2 * count);
    Timetable timetable =
        ExpectedAnswers.read(
                feed, FleetBenchmark.options(Selection.builder().within(0)).withFleet(false))
            .timetable();
    Solution route = new Solver().solve(timetable);
    double above = 100.0 * route.total() / route.lowerBound() - 100;
    Race race = new Race(settings.folder());
    TimedCommand solve =
        race.addExpectingPrefix(
            "`solve`, %,d separate shuttles, %.1f%% above the bound".formatted(count, above),
            settings.launcher() + " " + feed.getFileName() + " --within 0" + OPTIONS,
            ExpectedAnswers.route(timetable, route));
    race.run(settings.runs());
    ResultTable.printTime(solve);
  }

  private void report(Race race) throws Exception {
    List<TimedCommand> entries = race.run(settings.runs());
    ResultTable.printTimeRatio(entries.get(0), entries.get(1).withName("a tenth"));
  }
}
