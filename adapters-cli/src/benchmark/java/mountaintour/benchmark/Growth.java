package mountaintour.benchmark;

import static mountaintour.benchmark.Fleets.OPTIONS;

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

/** Times hard shapes of input beside a tenth of each, to show that none is slow. */
final class Growth {
  private final Setup setup;

  /** Writes an input of so many tours. */
  private interface Input {
    Path write(int tours) throws IOException;
  }

  Growth(Setup setup) {
    this.setup = setup;
  }

  void all() throws Exception {
    Path folder = setup.folder();
    fleet(
        "one way between two camps",
        100_000,
        tours -> FeedShape.ONE_WAY.write(folder, tours, 2),
        0,
        "none");
    fleet(
        "one way to 199 camps",
        100_000,
        tours -> FeedShape.ONE_WAY.write(folder, tours, 200),
        0,
        "none");
    fleet(
        "as many stops, `--within 100000`",
        30_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, tours),
        100_000,
        "none");
    fleet(
        "a part for each 20 tours",
        100_000,
        tours -> FeedShape.CITY.write(folder, tours, tours / 20),
        0,
        "route");
    fleet(
        "3,000 routes through one camp",
        100_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, 3000),
        1_000_000,
        "none");
    fleet(
        "between random pairs of a tenth as many camps",
        30_000,
        tours -> FeedShape.SCATTERED.write(folder, tours, tours / 10),
        0,
        "none");
    fleet(
        "one way between two towns of 200 camps",
        30_000,
        tours -> FeedShape.TWO_TOWNS.write(folder, tours, 400),
        0,
        "none");
    page();
    grid();
    tooManyCamps();
    shuttles(250);
    shuttles(2500);
  }

  private void fleet(String name, int tours, Input input, int within, String per) throws Exception {
    Race race = new Race(setup.folder());
    for (int size : new int[] {tours, tours / 10}) {
      Path feed = input.write(size);
      Timetable timetable =
          Answers.read(feed, Fleets.options(Selection.builder().within(within).per(per)))
              .timetable();
      race.addStarting(
          "`fleet`, %,d tours, %s".formatted(size, name),
          "%s fleet %s --within %d --per %s%s"
              .formatted(setup.tool(), feed.getFileName(), within, per, OPTIONS),
          Answers.fleet(timetable, Fleet.of(timetable)) + "\n");
    }
    report(race);
  }

  private void page() throws Exception {
    Race race = new Race(setup.folder());
    for (int size : new int[] {100_000, 10_000}) {
      Path feed = FeedShape.CITY.write(setup.folder(), size, 100);
      Timetable timetable = Answers.read(feed, Fleets.options(Selection.builder())).timetable();
      String answer = Answers.fleet(timetable, Fleet.of(timetable));
      race.add(
          "a fleet's page, %,d tours".formatted(size),
          "%s fleet %s --format html%s | tr -d , | grep -o '%s' | sed -n 1p"
              .formatted(setup.tool(), feed.getFileName(), OPTIONS, answer),
          answer + "\n");
    }
    report(race);
  }

  /** Tours of a minute, out and back, each leaving at midnight: a day for each but the last. */
  private void grid() throws Exception {
    Race race = new Race(setup.folder());
    for (int size : new int[] {200_000, 20_000}) {
      Path file = setup.folder().resolve("grid-" + size + ".csv");
      Files.writeString(
          file, "Alder,Birch,Cedar\n" + "00:00,-,00:01\n00:01,-,00:00\n".repeat(size / 2));
      race.add(
          "a grid of %,d tours".formatted(size),
          setup.tool() + " --layout stops-across " + file.getFileName(),
          Unit.SECOND.readable(86_400L * (size - 1) + 60) + "\n");
    }
    report(race);
  }

  private void tooManyCamps() throws Exception {
    Race race = new Race(setup.folder());
    Workloads.timetable(setup.folder().resolve("camps.csv"), 500_000, 3, 1_000_000);
    Entry refusal =
        race.add(
            "1,000,000 camps with empty runs are refused, 64 MB heap",
            "JAVA_OPTS=-Xmx64m " + setup.tool() + " fleet camps.csv --empty-runs tours; echo $?",
            "1\n");
    race.run(setup.runs());
    Report.alone(refusal);
  }

  private void shuttles(int count) throws Exception {
    Path feed = FeedShape.SHUTTLES.write(setup.folder(), 12 * count, 2 * count);
    Timetable timetable =
        Answers.read(feed, Fleets.options(Selection.builder().within(0)).withFleet(false))
            .timetable();
    Solution route = new Solver().solve(timetable);
    double above = 100.0 * route.total() / route.lowerBound() - 100;
    Race race = new Race(setup.folder());
    Entry solve =
        race.addStarting(
            "`solve`, %,d separate shuttles, %.1f%% above the bound".formatted(count, above),
            setup.tool() + " " + feed.getFileName() + " --within 0" + OPTIONS,
            Answers.route(timetable, route));
    race.run(setup.runs());
    Report.alone(solve);
  }

  private void report(Race race) throws Exception {
    List<Entry> entries = race.run(setup.runs());
    Report.asLong(entries.get(0), entries.get(1).called("a tenth"));
  }
}
