package mountaintour.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Case;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolvedCase;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import mountaintour.file.MountainTour;
import mountaintour.file.wording.TotalsText;

/**
 * Times {@code fleet --objective hours} with one depot.
 *
 * @param peer another solver to compare with, which must find the same vehicles and cost
 */
record HoursBenchmark(Settings settings, Optional<String> peer) {
  private static final int MAX_TOURS_IN_SMALL_HEAP = 10_000;

  /** Times a generated city, whose depot is at the first tour's origin. */
  void timeCity(int tours, int camps) throws Exception {
    Path feed = FeedShape.CITY.write(settings.folder(), tours, camps);
    Case read = ExpectedAnswers.read(feed, options(GeneratedFeed.DATE));
    compare(feed, GeneratedFeed.DATE, read.names().position(0).orElseThrow());
  }

  void compare(Path feed, LocalDate date, Position depot) throws Exception {
    ReadOptions options = options(date);
    Question question =
        options.question().toBuilder()
            .depotAt(depot)
            .minimiseHours(Question.DEFAULT_ROUTE_CHANGE)
            .build();
    SolvedCase answer = MountainTour.create().ask(feed, options, question, note -> {}).get(0);
    Timetable timetable = answer.solved().timetable();
    Fleet fleet = answer.fleet();
    int heapMegabytes = timetable.tours() <= MAX_TOURS_IN_SMALL_HEAP ? 256 : 1024;
    Race race = new Race(settings.folder());
    TimedCommand ours =
        race.add(
            "`fleet --objective hours`, %s, %,d tours, %d MB heap"
                .formatted(feed.getFileName(), timetable.tours(), heapMegabytes),
            "JAVA_OPTS=-Xmx%dm %s fleet %s --objective hours --per none --within 0 --date %s --depot=%s,%s%s"
                .formatted(
                    heapMegabytes,
                    settings.launcher(),
                    Race.quoted(feed.toAbsolutePath().toString()),
                    date,
                    depot.latitude(),
                    depot.longitude(),
                    FleetBenchmark.OPTIONS),
            ExpectedAnswers.fleet(timetable, fleet)
                + "\n"
                + TotalsText.hoursOut(answer.solved(), fleet)
                + "\n");
    List<TimedCommand> others = new ArrayList<>();
    if (peer.isPresent()) {
      Path tours =
          Files.write(
              settings.folder().resolve("tours.tsv"), FleetBenchmark.peerInput(answer.solved()));
      String arguments =
          " " + Race.quoted(tours.toString()) + " " + depot.latitude() + " " + depot.longitude();
      others.add(
          race.add(
              "the peer",
              Race.inUserFolder(peer.get()) + arguments,
              fleet.vehicles() + " " + fleet.cost() + "\n"));
    }
    race.run(settings.runs());
    ResultTable.printSpeedup(ours, others);
  }

  private static ReadOptions options(LocalDate date) {
    return FleetBenchmark.options(Selection.builder().within(0).per("none").date(date));
  }
}
