package mountaintour.application.draft;

import java.time.LocalDate;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;

/**
 * The dates on which the same tours run, in an input that is read for all its dates.
 *
 * @param number from 1, for the kind with the most dates
 * @param dates in order, and unmodifiable. They are not copied, as there may be millions.
 */
public record DayType(int number, List<LocalDate> dates) {
  /** As in {@code 2025-04-28 and 11 more dates}. */
  public String describeDates() {
    return dates.get(0)
        + (dates.size() == 1 ? "" : " and " + Phrases.count(dates.size() - 1L, "more date"));
  }

  /** As in {@code case 2 (2025-04-28 and 11 more dates)}. */
  public String describe() {
    return "case " + number + " (" + describeDates() + ")";
  }

  /** The same problems, each of which says that it is about this kind. */
  public InputException prefixProblems(InputException cause) {
    return new InputException(
        cause.problems().stream()
            .map(problem -> new Problem(problem.line(), describe() + ": " + problem.message()))
            .toList());
  }
}
