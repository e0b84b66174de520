/**
 * Which of a feed's trips are read: those of the date, routes and modes. Start at {@code
 * ChosenService}; {@code DateSurvey} finds the busiest date, and {@code AnswerNeeds} tells which
 * faults matter.
 */
@NullMarked
package mountaintour.file.gtfs.selection;

import org.jspecify.annotations.NullMarked;
