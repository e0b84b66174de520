package mountaintour.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalTime;
import java.util.Random;
import mountaintour.application.Unit;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.domain.Replay;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.generate.Shape;
import mountaintour.file.MountainTour;

/**
 * Writes the benchmark's input files, and returns their expected answers. Each answer is found by
 * replaying a route through the timetable in memory, so it relies on neither a file reader nor the
 * solver's own totals.
 */
final class Workloads {
  private static final int DAY = 86_400;

  private Workloads() {}

  static String writeContestInput(Path file, int cases, int camps) throws IOException {
    try (OutputStream output = Files.newOutputStream(file)) {
      MountainTour.create()
          .generate()
          .generate(new GenerateUseCase.Request(cases, camps, Shape.RANDOM, 1), output);
    }
    Random random = new Random(1);
    StringBuilder answers = new StringBuilder();
    for (int number = 1; number <= cases; number++) {
      answers.append(
          "Case #" + number + ": " + replayedTotal(Shape.RANDOM.generate(camps, random)) + "\n");
    }
    return answers.toString();
  }

  static String writeCopies(Path folder, int files, int cases, int camps) throws IOException {
    Path first = Files.createDirectories(folder).resolve("1.in");
    String answers = writeContestInput(first, cases, camps);
    for (int file = 2; file <= files; file++) {
      Files.copy(first, folder.resolve(file + ".in"), StandardCopyOption.REPLACE_EXISTING);
    }
    return answers.repeat(files);
  }

  /**
   * Writes a timetable of round trips from the base through random other camps, at random times,
   * and returns its expected answer.
   */
  static String writeTimetable(Path file, int trips, int toursEach, int camps) throws IOException {
    Random random = new Random(1);
    Timetable.Builder builder = Timetable.builder(DAY);
    StringBuilder text = new StringBuilder("from,to,departure,duration\n");
    int from = 0;
    int unvisited = 1;
    for (int tour = 1; tour <= trips * toursEach; tour++) {
      int to =
          tour % toursEach == 0
              ? 0
              : unvisited < camps ? unvisited++ : 1 + random.nextInt(camps - 1);
      int departure = 60 * random.nextInt(DAY / 60);
      int minutes = 30 + random.nextInt(300);
      builder.tour(from, to, departure, 60 * minutes);
      text.append(
          "Camp "
              + from
              + ",Camp "
              + to
              + ","
              + LocalTime.ofSecondOfDay(departure)
              + ","
              + minutes
              + "m\n");
      from = to;
    }
    Files.writeString(file, text);
    return Unit.SECOND.readable(replayedTotal(builder.build())) + "\n";
  }

  private static long replayedTotal(Timetable timetable) {
    return ((Replay.Valid) Replay.of(timetable, new Solver().solve(timetable).route().tours()))
        .total();
  }
}
