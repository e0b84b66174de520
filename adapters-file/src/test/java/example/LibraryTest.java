package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.domain.Replay;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @Test
  void theDomainSolvesTheSample() {
    Timetable timetable =
        Timetable.builder(24)
            .tour(0, 1, 1, 5) // from, to, departure, duration
            .tour(0, 1, 0, 3)
            .tour(1, 0, 4, 4)
            .tour(1, 0, 6, 3)
            .build();
    Solution solution = new Solver().solve(timetable);

    assertThat(solution.total()).isEqualTo(32);
    assertThat(Replay.of(timetable, solution.route().tours())).isEqualTo(new Replay.Valid(32));
  }

  @Test
  void aComponentOfYourOwnKnowsYourFormat() throws IOException {
    InputStream input = new ByteArrayInputStream("1 2  2 1 5  2 0 3  1 4 4  1 6 3".getBytes(UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    List<Problem> problems = new ArrayList<>();

    SolveOptions options = SolveOptions.DEFAULT.withFormat("summary");
    DaggerMyTool.create().solve().solve(input, output, options, problems::add);

    assertThat(output.toString(UTF_8)).isEqualTo("32 hours, at least 32: [0, 3, 1, 2]\n");
    assertThat(problems).isEmpty();
  }

  @Test
  void aBatchRunsFromJava(@TempDir Path folder) throws IOException {
    BatchUseCase.Request request =
        BatchUseCase.Request.of(List.of("../examples"), folder.toString());
    BatchUseCase.Summary summary =
        MountainTour.create().batch().run(request, (job, done, total) -> {});

    assertThat(summary.isSuccess()).isTrue();
  }
}
