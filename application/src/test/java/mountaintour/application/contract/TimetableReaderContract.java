package mountaintour.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Solver;
import org.junit.jupiter.api.Test;

/** The behaviour that the use cases rely on in every {@link TimetableReader}. */
public abstract class TimetableReaderContract {
  protected abstract TimetableReader reader();

  /** Valid input. */
  protected abstract byte[] sample();

  /** The optimal total of each case of the sample. */
  protected abstract List<Long> totals();

  /** Input of one case, with a mistake in it. */
  protected abstract byte[] malformed();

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

  private Found read(InputStream input) throws IOException {
    Found found = new Found();
    try {
      reader().read(input, ReadOptions.DEFAULT, found);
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
