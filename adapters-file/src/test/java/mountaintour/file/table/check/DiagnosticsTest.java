package mountaintour.file.table.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.file.table.check.Diagnostics.Cause;
import mountaintour.file.table.tour.BadRowException;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private final Diagnostics strict = new Diagnostics(/* skipBadRows= */ false);
  private final Diagnostics lenient = new Diagnostics(/* skipBadRows= */ true);

  @Test
  void summariesComeFirstThenBadRowsThenSingleLinesInOrder() throws Exception {
    lenient.accept(2);
    lenient.warn(Cause.CLOCK, 9, "late");
    lenient.note(3, "early");
    lenient.reject(7, "", new BadRowException("bad"));
    lenient.summarize(new Note(12, "summary"));

    assertThat(lenient.notes()).extracting(Note::line).containsExactly(12L, 7L, 3L, 9L);
  }

  @Test
  void eachCauseHasItsOwnLimitOfWarningsAndTheLastSaysSo() {
    for (int line = 1; line <= 20; line++) {
      strict.warn(Cause.LONG_RIDE, line, "a ride of %s h", 21);
    }
    strict.warn(Cause.CLOCK, 30, "another cause");

    assertThat(strict.notes())
        .extracting(Note::message)
        .hasSize(12)
        .endsWith("a ride of 21 h. Later lines like this get no warning.", "another cause");
  }

  @Test
  void aTableIsRejectedWhenItsLastGoodRowTurnsOutBadEvenIfBadRowsAreSkipped() throws Exception {
    lenient.accept(2);
    lenient.reject(2, "tour 'A': ", new BadRowException("bad"));

    assertThatThrownBy(lenient::throwIfRejected)
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.problems()).containsExactly(new Problem(2, "tour 'A': bad")));
  }

  @Test
  void badRowsAreListedByLineBeforeAFailureOfTheWholeTable() throws Exception {
    strict.accept(2);
    strict.reject(5, "", new BadRowException("second"));
    strict.reject(3, "", new BadRowException("first"));

    assertThat(strict.withBadRows(new InputException(1, "whole table")).problems())
        .extracting(Problem::message)
        .containsExactly("first", "second", "whole table");
  }
}
