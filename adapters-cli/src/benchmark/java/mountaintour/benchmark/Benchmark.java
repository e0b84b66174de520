package mountaintour.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import mountaintour.application.Position;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Times the program as a whole process on generated workloads, checks its answers, and prints a
 * table of the results.
 */
@Command(
    name = "benchmark",
    description = "Times bin/mountain-tour beside wc -w and any peers. Needs 1.3 GB of disk.")
final class Benchmark implements Callable<Integer> {
  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description = "A contest solution that reads standard input; repeat for more.")
  List<String> peers = new ArrayList<>();

  @Option(
      names = "--runs",
      description = "Timed runs of each command, after a first. Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  @Option(
      names = "--only",
      split = ",",
      description =
          "Some of: large, small, ferries, batch, huge, timetable, town, cities, reading, shapes, plans, hours, feeds.")
  List<String> only =
      List.of(
          "large",
          "small",
          "ferries",
          "batch",
          "huge",
          "timetable",
          "town",
          "cities",
          "reading",
          "shapes",
          "plans",
          "hours",
          "feeds");

  @Option(
      names = "--feed",
      paramLabel = "FILE=DATE",
      description = "A GTFS zip and its date, for the workload 'feeds'; repeat for more.")
  Map<Path, LocalDate> feeds = new LinkedHashMap<>();

  @Option(
      names = "--fleet-peer",
      paramLabel = "COMMAND",
      description = "A solver of fleets; docs/performance.md says what it reads and prints.")
  Optional<String> fleetPeer = Optional.empty();

  @Option(
      names = "--depot",
      paramLabel = "FILE=LAT,LON",
      description = "A depot for one --feed, which is then also timed in the workload 'hours'.")
  Map<Path, String> depots = new LinkedHashMap<>();

  @Option(
      names = "--hours-peer",
      paramLabel = "COMMAND",
      description =
          "A solver for the hours objective; docs/performance.md says what it reads and prints.")
  Optional<String> hoursPeer = Optional.empty();

  @Option(
      names = "--earlier",
      paramLabel = "LAUNCHER",
      description = "The bin/mountain-tour of another build, to compare with.")
  Optional<Path> earlier = Optional.empty();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Path home = Path.of(System.getProperty("home"));
  private final Path folder = home.resolve("target/benchmark");
  private final String launcher = Race.quoted(home.resolve("bin/mountain-tour").toString());

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Files.createDirectories(folder);
    ResultTable.printHeader();
    Settings settings = new Settings(folder, runs, launcher, earlierLauncher(), fleetPeer);
    FleetBenchmark fleets = new FleetBenchmark(settings);
    for (String workload : only) {
      switch (workload) {
        case "large" -> timeLargeInput();
        case "small" -> timeSmallInput();
        case "ferries" -> timeFerries();
        case "batch" -> timeBatch();
        case "huge" -> timeHugeCases();
        case "timetable" -> timeTimetables();
        case "town" -> fleets.timeTown();
        case "cities" -> fleets.timeCities();
        case "reading" -> fleets.timeReading();
        case "shapes" -> new ScalingBenchmark(settings).timeAll();
        case "plans" -> new PlanningBenchmark(settings).timeTown();
        case "hours" -> timeHours(new HoursBenchmark(settings, hoursPeer));
        case "feeds" -> {
          for (Map.Entry<Path, LocalDate> feed : feeds.entrySet()) {
            fleets.compare(feed.getKey(), feed.getValue(), 128);
            new PlanningBenchmark(settings).compare(feed.getKey(), feed.getValue());
          }
        }
        default -> throw new IllegalArgumentException("no workload '" + workload + "'");
      }
    }
    return 0;
  }

  private void timeHours(HoursBenchmark hours) throws Exception {
    hours.timeCity(10_000, 100);
    for (Map.Entry<Path, String> depot : depots.entrySet()) {
      LocalDate date =
          Objects.requireNonNull(feeds.get(depot.getKey()), "--depot needs its --feed");
      String[] degrees = depot.getValue().split(",", 2);
      hours.compare(
          depot.getKey(),
          date,
          new Position(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1])));
    }
  }

  private Optional<String> earlierLauncher() {
    return earlier.map(launcher -> Race.quoted(launcher.toAbsolutePath().toString()));
  }

  private void timeLargeInput() throws Exception {
    String answers = Workloads.writeContestInput(folder.resolve("large.in"), 10_000, 1000);
    Race race = new Race(folder);
    List<TimedCommand> ours =
        List.of(
            race.add("10,000 cases of 1,000 camps, redirected", launcher + " < large.in", answers),
            race.add("the same, named", launcher + " large.in", answers),
            race.add("the same, piped", "cat large.in | " + launcher, answers));
    TimedCommand words = race.add("`wc -w`", "LC_ALL=C wc -w < large.in", "");
    List<TimedCommand> others = new ArrayList<>();
    for (String peer : peers) {
      others.add(
          race.add(
              "peer " + (others.size() + 1),
              Race.inUserFolder(peer, folder.resolve("large.in")),
              answers));
    }
    earlierLauncher()
        .ifPresent(
            other -> others.add(race.add("the earlier build", other + " < large.in", answers)));
    race.run(runs);
    ours.forEach(entry -> ResultTable.printSpeedup(entry, others));
    ResultTable.printTimeRatio(ours.get(0), words);
  }

  private void timeSmallInput() throws Exception {
    String answers = Workloads.writeContestInput(folder.resolve("small.in"), 100, 235);
    Race race = new Race(folder);
    TimedCommand java =
        race.add("`java -version`", "\"${JAVA_HOME:+$JAVA_HOME/bin/}java\" -version", "");
    TimedCommand plain =
        race.add("100 cases, 470 KB, no arguments", launcher + " < small.in", answers);
    List<TimedCommand> withOptions = new ArrayList<>();
    for (String options :
        List.of(
            "--format text",
            "--verbose",
            "--format json",
            "--format csv",
            "--format itinerary",
            "--format html")) {
      String expected = withOptions.size() < 2 ? answers : "";
      withOptions.add(
          race.add("the same, `" + options + "`", launcher + " small.in " + options, expected));
    }
    List<TimedCommand> others = new ArrayList<>();
    for (String peer : peers) {
      others.add(
          race.add(
              "the same, by peer " + (others.size() + 1),
              Race.inUserFolder(peer, folder.resolve("small.in")),
              answers));
    }
    earlierLauncher()
        .ifPresent(
            other ->
                others.add(
                    race.add("the same, by the earlier build", other + " < small.in", answers)));
    race.run(3 * runs);
    ResultTable.printTimeRatio(plain, java);
    withOptions.forEach(entry -> ResultTable.printTimeRatio(entry, java));
    others.forEach(peer -> ResultTable.printTimeRatio(peer, java));
  }

  private void timeFerries() throws Exception {
    String table = " " + Race.quoted(home.resolve("examples/ferries.csv").toString());
    Race race = new Race(folder);
    TimedCommand ours = race.add("`examples/ferries.csv`", launcher + table, "3 d 15 min\n");
    Optional<TimedCommand> before =
        earlierLauncher()
            .map(other -> race.add("the earlier build", other + table, "3 d 15 min\n"));
    race.run(3 * runs);
    ResultTable.printSpeedup(ours, before.stream().toList());
  }

  private void timeBatch() throws Exception {
    String answers = Workloads.writeCopies(folder.resolve("files"), 1000, 100, 235);
    String tiny = Workloads.writeCopies(folder.resolve("tiny"), 10_000, 2, 5);
    Race race = new Race(folder);
    TimedCommand ours =
        race.add(
            "batch of 1,000 such files",
            launcher + " batch files --out ours && cat ours/*.out",
            answers);
    TimedCommand many =
        race.add(
            "batch of 10,000 small files, 128 MB heap",
            "JAVA_OPTS=-Xmx128m " + launcher + " batch tiny --out many && cat many/*.out",
            tiny);
    List<TimedCommand> others = new ArrayList<>();
    for (String peer : peers) {
      String each = "sh -c " + Race.quoted(Race.inUserFolder(peer) + " < \"$0\" > \"$0.peer\"");
      String all =
          "printf '%s\\0' \"$PWD\"/files/*.in | xargs -0 -n1 -P2 " + each + " && cat files/*.peer";
      others.add(race.add("peer " + (others.size() + 1) + " under `xargs -P2`", all, answers));
    }
    race.setPreparation("rm -rf ours many files/*.peer");
    race.run(runs);
    ResultTable.printSpeedup(ours, others);
    ResultTable.printTime(many);
  }

  private void timeHugeCases() throws Exception {
    Race race = new Race(folder);
    TimedCommand tenth =
        race.add(
            "500,000 camps",
            "JAVA_OPTS=-Xmx512m " + launcher + " tenth.in",
            Workloads.writeContestInput(folder.resolve("tenth.in"), 1, 500_000));
    String answer = Workloads.writeContestInput(folder.resolve("huge.in"), 1, 5_000_000);
    TimedCommand huge =
        race.add(
            "5,000,000 camps, 512 MB heap", "JAVA_OPTS=-Xmx512m " + launcher + " huge.in", answer);
    TimedCommand route =
        race.add(
            "its JSON route, 1 GB heap",
            "JAVA_OPTS=-Xmx1g " + launcher + " huge.in --format json -o /dev/null",
            "");
    TimedCommand limit =
        race.add(
            "10,000,000 camps, 1 GB heap",
            "JAVA_OPTS=-Xmx1g " + launcher + " limit.in",
            Workloads.writeContestInput(folder.resolve("limit.in"), 1, 10_000_000));
    race.run(runs);
    ResultTable.printTimeRatio(huge, tenth);
    ResultTable.printTime(route);
    ResultTable.printTime(limit);
  }

  private void timeTimetables() throws Exception {
    Race race = new Race(folder);
    TimedCommand day =
        race.add(
            "timetable of 1,500 tours, 300 from the base",
            launcher + " day.csv",
            Workloads.writeTimetable(folder.resolve("day.csv"), 300, 5, 80));
    TimedCommand tenth =
        race.add(
            "100,000 tours",
            launcher + " tenth.csv",
            Workloads.writeTimetable(folder.resolve("tenth.csv"), 50_000, 2, 10_000));
    String answer = Workloads.writeTimetable(folder.resolve("million.csv"), 500_000, 2, 100_000);
    TimedCommand million =
        race.add("1,000,000 tours, half from the base", launcher + " million.csv", answer);
    Optional<TimedCommand> before =
        earlierLauncher()
            .map(other -> race.add("the earlier build", other + " million.csv", answer));
    race.run(runs);
    ResultTable.printTime(day);
    ResultTable.printTimeRatio(million, tenth);
    before.ifPresent(other -> ResultTable.printTimeRatio(million, other));
  }
}
