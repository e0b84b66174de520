package mountaintour.jmh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.generate.Shape;
import mountaintour.file.MountainTour;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Measures the time to read, check and solve one contest case, after the JIT compiler has warmed
 * up.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SolvingBenchmark {
  // Enough different cases that the processor cannot learn their branches.
  private static final int CASES = 32;

  @Param({"RANDOM", "MANY_LOOPS"})
  public Shape shape;

  @Param("1000")
  public int camps;

  private final TimetableReader reader = MountainTour.create().readers().get("contest");
  private final List<TimetableReader.Draft> drafts = new ArrayList<>();
  private final List<Timetable> timetables = new ArrayList<>();
  private byte[] input;

  @Setup
  public void generate() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MountainTour.create()
        .generate()
        .generate(new GenerateUseCase.Request(CASES, camps, shape, 1), bytes);
    input = bytes.toByteArray();
    readInto(drafts::add);
    for (TimetableReader.Draft draft : drafts) {
      timetables.add(draft.build().timetable());
    }
  }

  @Benchmark
  @OperationsPerInvocation(CASES)
  public void read(Blackhole sink) throws Exception {
    readInto(sink::consume);
  }

  @Benchmark
  @OperationsPerInvocation(CASES)
  public void check(Blackhole sink) throws Exception {
    for (TimetableReader.Draft draft : drafts) {
      sink.consume(draft.build());
    }
  }

  @Benchmark
  @OperationsPerInvocation(CASES)
  public void solve(Blackhole sink) {
    for (Timetable timetable : timetables) {
      sink.consume(new Solver().solve(timetable).total());
    }
  }

  private void readInto(Consumer<TimetableReader.Draft> found) throws Exception {
    reader.read(
        new ByteArrayInputStream(input),
        ReadOptions.DEFAULT,
        new TimetableReader.Listener() {
          @Override
          public void found(TimetableReader.Draft draft) {
            found.accept(draft);
          }

          @Override
          public void malformed(Problem problem) {
            throw new IllegalStateException(problem.message());
          }
        });
  }
}
