package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.wording.Phrases;

/** The rows that cannot be read. They are either refused together, or left out with a warning. */
final class BadRows {
  private static final int LISTED = ValidateUseCase.MAX_PROBLEMS;
  // Where more than one row in so many is bad, the table as a whole is probably misread.
  private static final int FEW_IS_ONE_IN = 3;

  private final boolean skipping;
  private final List<Problem> first = new ArrayList<>();
  private long count;

  BadRows(boolean skipping) {
    this.skipping = skipping;
  }

  void add(Problem problem) {
    if (count++ < LISTED) {
      first.add(problem);
    }
  }

  /** Whether the table is sure to be refused, so that the rest need not be read. */
  boolean areEnough(long goodRows) {
    return !skipping && count >= LISTED && !areFew(goodRows);
  }

  boolean refuse(long goodRows) {
    return count > 0 && (!skipping || goodRows == 0);
  }

  /** In order of line. The first names the way round them, if they are few. */
  List<Problem> problems(long goodRows) {
    List<Problem> problems = sorted();
    if (!problems.isEmpty() && !skipping && areFew(goodRows)) {
      Problem top = problems.get(0);
      String which = count == 1 ? "this row" : "the " + count + " bad rows";
      problems.set(
          0, new Problem(top.line(), top.message() + "; --skip-bad-rows leaves out " + which));
    }
    return problems;
  }

  Optional<Note> warning() {
    if (count == 0) {
      return Optional.empty();
    }
    Problem top = sorted().get(0);
    return Optional.of(
        Note.warning(
            top.line(),
            "%s left out, so tours may be missing; mend %s: %s"
                .formatted(
                    Phrases.count(count, "bad row"),
                    count == 1 ? "it" : "them, beginning here",
                    top.message())));
  }

  private boolean areFew(long goodRows) {
    return FEW_IS_ONE_IN * count <= goodRows + count;
  }

  private List<Problem> sorted() {
    List<Problem> problems = new ArrayList<>(first);
    problems.sort(Comparator.comparingLong(Problem::line));
    return problems;
  }
}
