package mountaintour.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Unit;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Fleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;
import mountaintour.domain.generate.Shape;
import org.junit.jupiter.api.Test;

/**
 * Tests the behaviour that the use cases and their users rely on in every {@link SolutionWriter}.
 * Extend this class to test your own output format. The tests of fleets run only if the format
 * {@linkplain SolutionWriter#writesFleets writes fleets}.
 */
public abstract class SolutionWriterContract {
  private static final String[] CONTROLS = {"\u001b", "\u009b", "\u202e", "\u0007", "\u007f"};

  /** Returns the writer to test. */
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
    assertThat(written(withControlCharacters())).doesNotContain(CONTROLS);
  }

  @Test
  void letsAFailedWritePass() {
    assertThatIOException()
        .isThrownBy(() -> write(writer(), fullDisk(), large()))
        .withMessage("disk full");
  }

  // A writer that shows no fleets skips the next three.

  @Test
  void writesEveryFleetAndKeepsNothingOfIt() throws IOException {
    SolutionWriter writer = fleetWriter();
    String first = fleets(writer, stay(1, 24));
    String both = fleets(writer, stay(1, 24), stay(2, 48));

    assertThat(first).isNotBlank().isNotEqualTo(fleets(writer, stay(1, 48)));
    assertThat(both).isNotEqualTo(first).isNotEqualTo(fleets(writer, stay(2, 48)));
    assertThat(fleets(writer, stay(1, 24))).isEqualTo(first);
  }

  @Test
  void letsNoControlCharacterThroughInAFleet() throws IOException {
    assertThat(fleets(fleetWriter(), withControlCharacters())).doesNotContain(CONTROLS);
  }

  @Test
  void letsAFailedWriteOfAFleetPass() {
    SolutionWriter writer = fleetWriter();

    assertThatIOException()
        .isThrownBy(() -> writeFleets(writer, fullDisk(), large()))
        .withMessage("disk full");
  }

  @Test
  void namesAnExtensionWithoutADot() {
    assertThat(writer().extension()).matches("[a-z0-9]+");
  }

  private String written(Case... cases) throws IOException {
    return written(writer(), cases);
  }

  private static String written(SolutionWriter writer, Case... cases) throws IOException {
    ByteArrayOutputStream output = neverClosed();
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

  private SolutionWriter fleetWriter() {
    SolutionWriter writer = writer();
    assumeTrue(writer.writesFleets());
    return writer;
  }

  private static String fleets(SolutionWriter writer, Case... cases) throws IOException {
    ByteArrayOutputStream output = neverClosed();
    writeFleets(writer, output, cases);
    return output.toString(UTF_8);
  }

  private static void writeFleets(SolutionWriter writer, OutputStream output, Case... cases)
      throws IOException {
    SolutionWriter.Sink sink = writer.open(output);
    for (Case solved : cases) {
      sink.writeFleet(solved, Fleet.of(solved.timetable()));
    }
    sink.finish();
  }

  private static ByteArrayOutputStream neverClosed() {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        throw new AssertionError("the output was closed");
      }
    };
  }

  private static OutputStream fullDisk() {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException("disk full");
      }
    };
  }

  private static Case large() {
    return new Case(1, Shape.RANDOM.generate(500, new Random(1)), Unit.HOUR, Names.numbered());
  }

  private static Case withControlCharacters() {
    Names names =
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
    return new Case(1, stay(1, 1).timetable(), Unit.HOUR, names);
  }

  /** Returns a case with a single tour, whose route takes the given number of hours. */
  private static Case stay(int number, int hours) {
    Timetable timetable = Timetable.builder(24).tour(0, 0, 0, hours).build();
    return new Case(number, timetable, Unit.HOUR, Names.numbered());
  }

  /**
   * Returns a timetable whose loops can be joined with two merges, while greedily merging at the
   * busiest camp first needs three.
   */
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
