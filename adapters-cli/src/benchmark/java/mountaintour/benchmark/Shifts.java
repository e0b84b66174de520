package mountaintour.benchmark;

import java.nio.file.Path;
import java.time.LocalDate;
import mountaintour.application.Selection;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/** Times {@code fleet --shift 2m} beside the same without it. */
final class Shifts {
  private final Setup setup;

  Shifts(Setup setup) {
    this.setup = setup;
  }

  void city() throws Exception {
    compare(FeedShape.CITY.write(setup.folder(), 3000, 60), GeneratedFeed.DATE);
  }

  void compare(Path feed, LocalDate date) throws Exception {
    Timetable timetable =
        Answers.read(feed, Fleets.options(Selection.builder().within(0).per("none").date(date)))
            .timetable();
    ShiftedFleet shifted = ShiftedFleet.of(timetable, ShiftRules.builder(120, 60).build());
    String command =
        "JAVA_OPTS=-Xmx256m %s fleet %s --per none --within 0 --date %s%s"
            .formatted(
                setup.tool(), Race.quoted(feed.toAbsolutePath().toString()), date, Fleets.OPTIONS);
    Race race = new Race(setup.folder());
    Entry with =
        race.addStarting(
            "`fleet --shift 2m`, %s, %,d tours, 256 MB heap, %d vehicles, bound %d"
                .formatted(
                    feed.getFileName(),
                    timetable.tours(),
                    shifted.fleet().vehicles(),
                    shifted.lowerBound()),
            command + " --shift 2m",
            Answers.fleet(shifted.timetable(), shifted.fleet()) + "\n");
    String unshifted = Answers.fleet(timetable, shifted.unshifted());
    Entry without = race.addStarting("without, " + unshifted, command, unshifted + "\n");
    race.run(setup.runs());
    Report.asLong(with, without);
  }
}
