/**
 * Selects the trips of a GTFS feed to read, by date, route and mode. Start reading at {@code
 * SelectedTrips.select}, a pure function that uses {@code ServiceDates} to find the busiest date.
 * {@code SelectionValidator} then reports on the selection, and uses {@code FaultJudge} to decide
 * which faults in the feed matter.
 */
@NullMarked
package mountaintour.file.gtfs.selection;

import org.jspecify.annotations.NullMarked;
