package mountaintour.application.report;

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

  /**
   * Returns the dates that were read, such as {@code the week from 2025-04-28}, or the empty string
   * if the tours have no dates.
   */
  default String serviceDates() {
    return "";
  }
}
