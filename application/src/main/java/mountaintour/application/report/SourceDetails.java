package mountaintour.application.report;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Says where in the input a timetable's tours came from. The {@link mountaintour.application.Names}
 * of the built-in formats also implement this interface.
 */
public interface SourceDetails {
  /**
   * Returns the line of the input that gives {@code tour}, counted from 1, or 0 if it is unknown.
   */
  long line(int tour);

  /**
   * Returns the section that the line of {@code tour} is in, such as {@code sheet 'May'} or {@code
   * trips.txt}, or the empty string if the input has no sections.
   */
  default String section(int tour) {
    return "";
  }

  /** Returns the date that was read, or the first of a week. Empty if the tours have no dates. */
  default Optional<LocalDate> firstDate() {
    return Optional.empty();
  }
}
