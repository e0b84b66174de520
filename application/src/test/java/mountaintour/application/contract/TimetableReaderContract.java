package mountaintour.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Solver;
import org.junit.jupiter.api.Test;

/**
 * Tests the behaviour that the use cases rely on in every {@link TimetableReader}. Extend this
 * class to test your own input format.
 */
public abstract class TimetableReaderContract {
  /** Returns the reader to test. */
  protected abstract TimetableReader reader();

  /** Returns a valid input in the reader's format. */
  protected abstract byte[] sample();

  /** Returns the time of the optimal route for each case of the {@linkplain #sample sample}. */
  protected abstract List<Long> totals();

  /** Returns an input with a single case that contains a syntax error. */
  protected abstract byte[] malformed();

  /**
   * Returns a well-formed input with a single case in which some camp is reached but never left.
   * The default is empty, which skips the test that needs this input.
   */
  protected Optional<byte[]> withoutRoute() {
    return Optional.empty();
  }

  @Test
  void givesTheCasesInOrderNumberedFromOne() throws IOException {
    Found found = read(new ByteArrayInputStream(sample()));

    assertThat(found.problems).isEmpty();
    assertThat(found.totals()).isEqualTo(totals());
    for (int i = 0; i < found.cases.size(); i++) {
      assertThat(found.cases.get(i).number()).isEqualTo(i + 1);
    }
  }

  @Test
  void readsInputThatArrivesAByteAtATimeAndLeavesItOpen() throws IOException {
    InputStream slow =
        new ByteArrayInputStream(sample()) {
          @Override
          public synchronized int read(byte[] target, int offset, int wanted) {
            return super.read(target, offset, Math.min(wanted, 1));
          }

          @Override
          public void close() {
            throw new AssertionError("the input was closed");
          }
        };

    assertThat(read(slow).totals()).isEqualTo(totals());
  }

  @Test
  void reportsAMistakeWithItsLineAndGivesNoCase() throws IOException {
    Found found = read(new ByteArrayInputStream(malformed()));

    assertThat(found.cases).isEmpty();
    assertThat(found.problems).isNotEmpty().allMatch(problem -> problem.line() > 0);
  }

  @Test
  void reportsEmptyInput() throws IOException {
    assertThat(read(InputStream.nullInputStream()).problems).isNotEmpty();
  }

  @Test
  void letsAFailedReadPass() {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("disk on fire");
          }
        };
    InputStream start = new ByteArrayInputStream(sample(), 0, sample().length / 2);

    assertThatIOException()
        .isThrownBy(() -> read(new SequenceInputStream(start, failing)))
        .withMessage("disk on fire");
  }

  @Test
  void namesItsExtensionsInLowerCaseWithoutADot() {
    assertThat(reader().extensions()).allMatch(extension -> extension.matches("[a-z0-9]+"));
  }

  @Test
  void appliesTheTransferOrRefusesIt() throws IOException {
    assertApplied(
        ReadOptions.DEFAULT.withTransfer(Duration.ofHours(2)),
        found -> found.unit().duration(found.timetable().transfer()),
        Duration.ofHours(2));
  }

  @Test
  void appliesTheStartOrRefusesIt() throws IOException {
    assertApplied(
        ReadOptions.DEFAULT.withStart(Duration.ofHours(5)),
        found -> found.unit().duration(found.timetable().start()),
        Duration.ofHours(5));
  }

  @Test
  void appliesTheBaseOrRefusesIt() throws IOException {
    Case first = read(new ByteArrayInputStream(sample())).cases.get(0);
    String other = first.names().camp((first.timetable().base() + 1) % first.timetable().camps());

    assertApplied(
        ReadOptions.DEFAULT.withBase(other),
        found -> found.names().camp(found.timetable().base()),
        other);
  }

  @Test
  void refusesABaseThatIsNoCamp() throws IOException {
    Found found =
        read(new ByteArrayInputStream(sample()), ReadOptions.DEFAULT.withBase("no such camp"));

    assertThat(found.cases).isEmpty();
    assertThat(found.problems).isNotEmpty();
  }

  @Test
  void reportsACaseWithoutARouteRatherThanThrow() throws IOException {
    assumeTrue(withoutRoute().isPresent());
    Found found = read(new ByteArrayInputStream(withoutRoute().get()));

    assertThat(found.cases).isEmpty();
    assertThat(found.problems).anyMatch(problem -> problem.message().contains("no route"));
  }

  @Test
  void recognisesNoInputOfOtherFormatsThatItCannotRead() throws IOException {
    for (String foreign :
        List.of("1\n1\n1 0 1\n1 5 1\n", "from,to,departure,arrival\nA,A,6:00,7:00\n")) {
      byte[] bytes = foreign.getBytes(UTF_8);
      if (reader().recognises(new ByteArrayInputStream(bytes), ReadOptions.DEFAULT)) {
        assertThat(read(new ByteArrayInputStream(bytes)).problems).as(foreign).isEmpty();
      }
    }
  }

  @Test
  void canJudgeAStartThatIsCutOffAnywhere() {
    byte[] sample = sample();
    for (int length = 0; length < Math.min(sample.length, 200); length++) {
      InputStream start = new ByteArrayInputStream(sample, 0, length);
      assertThatCode(() -> reader().recognises(start, ReadOptions.DEFAULT))
          .doesNotThrowAnyException();
    }
  }

  /**
   * Asserts that the reader either applies an option or refuses it with a problem, but does not
   * ignore it.
   */
  private <T> void assertApplied(ReadOptions options, Function<Case, T> effect, T expected)
      throws IOException {
    Found found = read(new ByteArrayInputStream(sample()), options);

    assertThat(found.cases.size() + found.problems.size()).isPositive();
    assertThat(found.cases).extracting(effect).allMatch(expected::equals, "is " + expected);
  }

  private Found read(InputStream input) throws IOException {
    return read(input, ReadOptions.DEFAULT);
  }

  private Found read(InputStream input, ReadOptions options) throws IOException {
    Found found = new Found();
    try {
      reader().read(input, options, found);
    } catch (InputException e) {
      found.problems.addAll(e.problems());
    }
    return found;
  }

  private static final class Found implements TimetableReader.Listener {
    private final List<Case> cases = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    @Override
    public void found(TimetableReader.Draft draft) {
      try {
        cases.add(draft.build());
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }

    @Override
    public void malformed(Problem problem) {
      problems.add(problem);
    }

    List<Long> totals() {
      return cases.stream().map(found -> new Solver().solve(found.timetable()).total()).toList();
    }
  }
}
