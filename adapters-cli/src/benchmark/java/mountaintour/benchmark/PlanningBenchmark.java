package mountaintour.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.ShiftOptions;
import mountaintour.application.SolvedCase;
import mountaintour.file.MountainTour;

/**
 * Times {@code fleet} with each of {@code --transfer 10%}, {@code --once}, {@code --depot} and
 * {@code --shift}, and compares each with a run without that option.
 */
final class PlanningBenchmark {
  private final Settings settings;

  PlanningBenchmark(Settings settings) {
    this.settings = settings;
  }

  void timeTown() throws Exception {
    compare(FeedShape.CITY.write(settings.folder(), 3000, 60), GeneratedFeed.DATE);
  }

  /**
   * Times each planning option on one date of {@code feed}. The depot is placed at the first tour's
   * origin.
   */
  void compare(Path feed, LocalDate date) throws Exception {
    ReadOptions options =
        FleetBenchmark.options(Selection.builder().within(0).per("none").date(date));
    Question plain = Question.FLEET.with(options);
    Position depot = ExpectedAnswers.read(feed, options).names().position(0).orElseThrow();
    Map<String, Question.Builder> questions = new LinkedHashMap<>();
    questions.put("", plain.toBuilder());
    questions.put(" --transfer 10%", plain.toBuilder().transferShare(10));
    questions.put(" --once", plain.toBuilder().once(true));
    questions.put(
        " --depot=" + depot.latitude() + "," + depot.longitude(), plain.toBuilder().depotAt(depot));
    questions.put(" --shift 2m", plain.toBuilder().shift(ShiftOptions.upTo(Duration.ofMinutes(2))));

    String command =
        "JAVA_OPTS=-Xmx256m %s fleet %s --per none --within 0 --date %s%s"
            .formatted(
                settings.launcher(),
                Race.quoted(feed.toAbsolutePath().toString()),
                date,
                FleetBenchmark.OPTIONS);
    Race race = new Race(settings.folder());
    for (Map.Entry<String, Question.Builder> question : questions.entrySet()) {
      SolvedCase solved =
          MountainTour.create().ask(feed, options, question.getValue().build(), note -> {}).get(0);
      String answer = ExpectedAnswers.fleet(solved.solved().timetable(), solved.fleet());
      race.addExpectingPrefix(
          "`fleet%s`, %s, 256 MB heap, %s".formatted(question.getKey(), feed.getFileName(), answer),
          command + question.getKey(),
          answer + "\n");
    }
    List<TimedCommand> entries = race.run(settings.runs());
    for (TimedCommand entry : entries.subList(1, entries.size())) {
      ResultTable.printTimeRatio(entry, entries.get(0));
    }
  }
}
