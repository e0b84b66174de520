package mountaintour.benchmark;

import static mountaintour.benchmark.GeneratedFeed.DATE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Position;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.Unit;
import mountaintour.application.report.CaseTimes;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.Tour;

/**
 * Times {@code fleet} and {@code solve} on feeds, and compares them with another solver (the peer)
 * and with an earlier build.
 */
final class FleetBenchmark {
  static final String OPTIONS = " --empty-runs 25km/h --transfer 5m";
  // The peer stores about one arc per tour and camp, and needs minutes for more arcs than this.
  private static final long MAX_PEER_ARCS = 30_000_000;

  private final Settings settings;

  FleetBenchmark(Settings settings) {
    this.settings = settings;
  }

  /** Returns the library options that match the command-line options in {@link #OPTIONS}. */
  static ReadOptions options(Selection.Builder selection) {
    return ReadOptions.DEFAULT
        .withSelection(selection.build())
        .withEmptyRuns(EmptyRunOptions.NONE.withSpeed(25))
        .withTransfer(Duration.ofMinutes(5))
        .withFleet(true);
  }

  void timeTown() throws Exception {
    compare(FeedShape.CITY.write(settings.folder(), 1000, 20), DATE, 128);
  }

  void timeCities() throws Exception {
    compare(FeedShape.CITY.write(settings.folder(), 10_000, 100), DATE, 128);
    compare(FeedShape.CITY.write(settings.folder(), 100_000, 500), DATE, 256);
    compare(FeedShape.CITY.write(settings.folder(), 100_000, 3000), DATE, 512);
  }

  /**
   * Times the reading of a feed that consists mostly of stop times, two thirds of which are for
   * other dates.
   */
  void timeReading() throws Exception {
    GeneratedFeed generated = new GeneratedFeed(100, 40, 3);
    FeedShape.CITY.fill(generated, 25_000);
    Path feed = generated.write(settings.folder().resolve("stop-times.zip"));
    Selection.Builder day = Selection.builder().within(0).date(DATE);
    Timetable timetable = ExpectedAnswers.read(feed, options(day)).timetable();
    Race race = new Race(settings.folder());
    TimedCommand fleet =
        race.addExpectingPrefix(
            "`fleet`, 1,000,000 stop times, a third on the date",
            settings.launcher() + " fleet stop-times.zip --within 0 --date " + DATE + OPTIONS,
            ExpectedAnswers.fleet(timetable, Fleet.of(timetable)) + "\n");
    TimedCommand unzip = race.add("`unzip -p`", "unzip -p stop-times.zip > /dev/null", "");
    TimedCommand blocks =
        race.addExpectingSuffix(
            "`blocks`, the same feed, 256 MB heap",
            "JAVA_OPTS=-Xmx256m "
                + settings.launcher()
                + " blocks stop-times.zip -o blocks.zip --within 0"
                + OPTIONS,
            " vehicle-days: the fewest.\n");
    race.run(settings.runs());
    ResultTable.printTimeRatio(fleet, unzip);
    ResultTable.printTimeRatio(blocks, unzip);
  }

  /**
   * Times {@code fleet}, with a single fleet for all modes, and {@code solve} on one date of {@code
   * feed}.
   */
  void compare(Path feed, LocalDate date, int heapMegabytes) throws Exception {
    ReadOptions options = options(Selection.builder().within(0).per("none").date(date));
    Case read = ExpectedAnswers.read(feed, options);
    Timetable timetable = read.timetable();
    Fleet fleet = Fleet.of(timetable);
    long running = fleet.emptyRunning();
    String answer =
        ExpectedAnswers.fleet(timetable, fleet)
            + "\n"
            + (running == 0 ? "" : "with " + Unit.SECOND.readable(running) + " of empty runs\n");
    String path = Race.quoted(feed.toAbsolutePath().toString());
    String input = " " + path + " --within 0 --date " + date + OPTIONS;
    String inHeap = "JAVA_OPTS=-Xmx" + heapMegabytes + "m ";
    String ours = inHeap + settings.launcher();
    String oneFleet = " fleet --per none" + input;

    Race race = new Race(settings.folder());
    String name =
        "`fleet`, %s, %,d tours, %d MB heap"
            .formatted(feed.getFileName(), timetable.tours(), heapMegabytes);
    TimedCommand together = race.add(name, ours + oneFleet, answer);
    List<TimedCommand> others = new ArrayList<>();
    if (settings.fleetPeer().isPresent()
        && (long) timetable.tours() * timetable.camps() <= MAX_PEER_ARCS) {
      Path tours = Files.write(settings.folder().resolve("tours.tsv"), peerInput(read));
      others.add(
          race.add(
              "the peer",
              Race.inUserFolder(settings.fleetPeer().get()) + " " + Race.quoted(tours.toString()),
              fleet.vehicles() + " " + running + "\n"));
    }
    settings
        .earlierLauncher()
        .ifPresent(
            earlier ->
                others.add(race.add("the earlier build", inHeap + earlier + oneFleet, answer)));
    Solution route =
        new Solver().solve(ExpectedAnswers.read(feed, options.withFleet(false)).timetable());
    TimedCommand solve =
        race.addExpectingPrefix(
            "`solve`, the same, " + (route.isOptimal() ? "proven" : "not proven"),
            ours + " solve" + input,
            ExpectedAnswers.route(timetable, route));
    race.run(settings.runs());
    ResultTable.printSpeedup(together, others);
    ResultTable.printTime(solve);
  }

  /**
   * Returns the input for the peer solver. Each tour has a line with its origin, destination,
   * departure and duration, the positions of its two ends, and its route. In a timetable that runs
   * once, a departure may be later than 24 hours.
   */
  static List<String> peerInput(Case read) {
    Timetable timetable = read.timetable();
    List<String> lines = new ArrayList<>();
    for (int number = 0; number < timetable.tours(); number++) {
      Tour tour = timetable.tour(number);
      Position from = read.names().position(tour.from()).orElseThrow();
      Position to = read.names().position(tour.to()).orElseThrow();
      lines.add(
          Stream.of(
                  tour.from(),
                  tour.to(),
                  timetable.runsOnce()
                      ? CaseTimes.atTerminals(read, number).firstDeparture()
                      : tour.departure(),
                  tour.duration(),
                  from.latitude(),
                  from.longitude(),
                  to.latitude(),
                  to.longitude(),
                  timetable.feedRoute(number))
              .map(String::valueOf)
              .collect(Collectors.joining("\t")));
    }
    return lines;
  }
}
