package mountaintour.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Unit;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.generate.Shape;
import org.junit.jupiter.api.Test;

/** The behaviour that the use cases and their users rely on in every {@link SolutionWriter}. */
public abstract class SolutionWriterContract {
  protected abstract SolutionWriter writer();

  @Test
  void writesEveryCase() throws IOException {
    assertThat(written(stay(1, 4321), stay(2, 8765))).contains("4321", "8765");
  }

  @Test
  void keepsNothingFromOneDocumentToTheNext() throws IOException {
    SolutionWriter writer = writer();

    assertThat(written(writer, stay(1, 4321))).isEqualTo(written(writer, stay(1, 4321)));
  }

  @Test
  void givesTheLowerBoundOfARouteThatIsNotProven() throws IOException {
    Case trap = new Case(1, greedyTrap(), Unit.HOUR, Names.numbered());
    Solution solution = new Solver(0).solve(trap.timetable());

    assertThat(solution.isOptimal()).isFalse();
    assertThat(written(trap)).contains(Long.toString(solution.lowerBound()));
  }

  @Test
  void letsNoControlCharacterOfANameThrough() throws IOException {
    Names hostile =
        new Names() {
          @Override
          public String camp(int camp) {
            return "\u001b[2J\u009b\u202e";
          }

          @Override
          public String tour(int tour) {
            return "\u0007\u007f";
          }
        };

    assertThat(written(new Case(1, stay(1, 1).timetable(), Unit.HOUR, hostile)))
        .doesNotContain("\u001b", "\u009b", "\u202e", "\u0007", "\u007f");
  }

  @Test
  void letsAFailedWritePass() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("disk full");
          }
        };
    Case large =
        new Case(1, Shape.RANDOM.generate(500, new Random(1)), Unit.HOUR, Names.numbered());

    assertThatIOException().isThrownBy(() -> write(writer(), full, large)).withMessage("disk full");
  }

  @Test
  void namesAnExtensionWithoutADot() {
    assertThat(writer().extension()).matches("[a-z0-9]+");
  }

  private String written(Case... cases) throws IOException {
    return written(writer(), cases);
  }

  private static String written(SolutionWriter writer, Case... cases) throws IOException {
    ByteArrayOutputStream output =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("the output was closed");
          }
        };
    write(writer, output, cases);
    return output.toString(UTF_8);
  }

  private static void write(SolutionWriter writer, OutputStream output, Case... cases)
      throws IOException {
    SolutionWriter.Sink sink = writer.open(output);
    for (Case solved : cases) {
      sink.write(solved, new Solver(0).solve(solved.timetable()));
    }
    sink.finish();
  }

  /** A case whose total is {@code hours}. */
  private static Case stay(int number, int hours) {
    Timetable timetable = Timetable.builder(24).tour(0, 0, 0, hours).build();
    return new Case(number, timetable, Unit.HOUR, Names.numbered());
  }

  /** Loops that need two merges, where taking the busiest camp first needs three. */
  private static Timetable greedyTrap() {
    int[][] loops = {{0, 1, 2, 3}, {1, 2}, {1, 2}, {1, 3}, {1, 3}, {2}, {3}};
    Timetable.Builder builder = Timetable.builder(24);
    for (int loop = 0; loop < loops.length; loop++) {
      int[] camps = loops[loop];
      for (int i = 0; i < camps.length; i++) {
        builder.tour(camps[i], camps[(i + 1) % camps.length], loop + 1, 240);
      }
    }
    return builder.build();
  }
}
