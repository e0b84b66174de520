package mountaintour.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole processes on generated workloads, checks their answers, and prints a table. */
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
          "Some of: large, small, ferries, batch, huge, timetable, town, cities, reading, shapes, plans, feeds.")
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
  private final String tool = Race.quoted(home.resolve("bin/mountain-tour").toString());

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    Files.createDirectories(folder);
    Report.header();
    Setup setup = new Setup(folder, runs, tool, earlierTool(), fleetPeer);
    Fleets fleets = new Fleets(setup);
    for (String workload : only) {
      switch (workload) {
        case "large" -> large();
        case "small" -> small();
        case "ferries" -> ferries();
        case "batch" -> batch();
        case "huge" -> huge();
        case "timetable" -> timetables();
        case "town" -> fleets.town();
        case "cities" -> fleets.cities();
        case "reading" -> fleets.reading();
        case "shapes" -> new Growth(setup).all();
        case "plans" -> new Plans(setup).town();
        case "feeds" -> {
          for (Map.Entry<Path, LocalDate> feed : feeds.entrySet()) {
            fleets.compare(feed.getKey(), feed.getValue(), 128);
            new Plans(setup).compare(feed.getKey(), feed.getValue());
          }
        }
        default -> throw new IllegalArgumentException("no workload '" + workload + "'");
      }
    }
    return 0;
  }

  private Optional<String> earlierTool() {
    return earlier.map(launcher -> Race.quoted(launcher.toAbsolutePath().toString()));
  }

  private void large() throws Exception {
    String answers = Workloads.contest(folder.resolve("large.in"), 10_000, 1000);
    Race race = new Race(folder);
    List<Entry> ours =
        List.of(
            race.add("10,000 cases of 1,000 camps, redirected", tool + " < large.in", answers),
            race.add("the same, named", tool + " large.in", answers),
            race.add("the same, piped", "cat large.in | " + tool, answers));
    Entry words = race.add("`wc -w`", "LC_ALL=C wc -w < large.in", "");
    List<Entry> others = new ArrayList<>();
    for (String peer : peers) {
      others.add(
          race.add(
              "peer " + (others.size() + 1),
              Race.fromHere(peer, folder.resolve("large.in")),
              answers));
    }
    earlierTool()
        .ifPresent(
            other -> others.add(race.add("the earlier build", other + " < large.in", answers)));
    race.run(runs);
    ours.forEach(entry -> Report.asFast(entry, others));
    Report.asLong(ours.get(0), words);
  }

  private void small() throws Exception {
    String answers = Workloads.contest(folder.resolve("small.in"), 100, 235);
    Race race = new Race(folder);
    Entry java = race.add("`java -version`", "\"${JAVA_HOME:+$JAVA_HOME/bin/}java\" -version", "");
    Entry plain = race.add("100 cases, 470 KB, no arguments", tool + " < small.in", answers);
    List<Entry> optioned = new ArrayList<>();
    for (String options :
        List.of(
            "--format text",
            "--verbose",
            "--format json",
            "--format csv",
            "--format itinerary",
            "--format html")) {
      String expected = optioned.size() < 2 ? answers : "";
      optioned.add(
          race.add("the same, `" + options + "`", tool + " small.in " + options, expected));
    }
    List<Entry> others = new ArrayList<>();
    for (String peer : peers) {
      others.add(
          race.add(
              "the same, by peer " + (others.size() + 1),
              Race.fromHere(peer, folder.resolve("small.in")),
              answers));
    }
    earlierTool()
        .ifPresent(
            other ->
                others.add(
                    race.add("the same, by the earlier build", other + " < small.in", answers)));
    race.run(3 * runs);
    Report.asLong(plain, java);
    optioned.forEach(entry -> Report.asLong(entry, java));
    others.forEach(peer -> Report.asLong(peer, java));
  }

  private void ferries() throws Exception {
    String table = " " + Race.quoted(home.resolve("examples/ferries.csv").toString());
    Race race = new Race(folder);
    Entry ours = race.add("`examples/ferries.csv`", tool + table, "3 d 15 min\n");
    Optional<Entry> before =
        earlierTool().map(other -> race.add("the earlier build", other + table, "3 d 15 min\n"));
    race.run(3 * runs);
    Report.asFast(ours, before.stream().toList());
  }

  private void batch() throws Exception {
    String answers = Workloads.copies(folder.resolve("files"), 1000, 100, 235);
    String tiny = Workloads.copies(folder.resolve("tiny"), 10_000, 2, 5);
    Race race = new Race(folder);
    Entry ours =
        race.add(
            "batch of 1,000 such files",
            tool + " batch files --out ours && cat ours/*.out",
            answers);
    Entry many =
        race.add(
            "batch of 10,000 small files, 128 MB heap",
            "JAVA_OPTS=-Xmx128m " + tool + " batch tiny --out many && cat many/*.out",
            tiny);
    List<Entry> others = new ArrayList<>();
    for (String peer : peers) {
      String each = "sh -c " + Race.quoted(Race.fromHere(peer) + " < \"$0\" > \"$0.peer\"");
      String all =
          "printf '%s\\0' \"$PWD\"/files/*.in | xargs -0 -n1 -P2 " + each + " && cat files/*.peer";
      others.add(race.add("peer " + (others.size() + 1) + " under `xargs -P2`", all, answers));
    }
    race.before("rm -rf ours many files/*.peer");
    race.run(runs);
    Report.asFast(ours, others);
    Report.alone(many);
  }

  private void huge() throws Exception {
    Race race = new Race(folder);
    Entry tenth =
        race.add(
            "500,000 camps",
            "JAVA_OPTS=-Xmx512m " + tool + " tenth.in",
            Workloads.contest(folder.resolve("tenth.in"), 1, 500_000));
    String answer = Workloads.contest(folder.resolve("huge.in"), 1, 5_000_000);
    Entry huge =
        race.add("5,000,000 camps, 512 MB heap", "JAVA_OPTS=-Xmx512m " + tool + " huge.in", answer);
    Entry route =
        race.add(
            "its JSON route, 1 GB heap",
            "JAVA_OPTS=-Xmx1g " + tool + " huge.in --format json -o /dev/null",
            "");
    Entry limit =
        race.add(
            "10,000,000 camps, 1 GB heap",
            "JAVA_OPTS=-Xmx1g " + tool + " limit.in",
            Workloads.contest(folder.resolve("limit.in"), 1, 10_000_000));
    race.run(runs);
    Report.asLong(huge, tenth);
    Report.alone(route);
    Report.alone(limit);
  }

  private void timetables() throws Exception {
    Race race = new Race(folder);
    Entry day =
        race.add(
            "timetable of 1,500 tours, 300 from the base",
            tool + " day.csv",
            Workloads.timetable(folder.resolve("day.csv"), 300, 5, 80));
    Entry tenth =
        race.add(
            "100,000 tours",
            tool + " tenth.csv",
            Workloads.timetable(folder.resolve("tenth.csv"), 50_000, 2, 10_000));
    String answer = Workloads.timetable(folder.resolve("million.csv"), 500_000, 2, 100_000);
    Entry million = race.add("1,000,000 tours, half from the base", tool + " million.csv", answer);
    Optional<Entry> before =
        earlierTool().map(other -> race.add("the earlier build", other + " million.csv", answer));
    race.run(runs);
    Report.alone(day);
    Report.asLong(million, tenth);
    before.ifPresent(other -> Report.asLong(million, other));
  }
}
