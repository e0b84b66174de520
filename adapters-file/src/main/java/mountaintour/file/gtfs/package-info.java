/**
 * Timetables from GTFS feeds: a trip is a tour from its first stop to its last. Start at {@code
 * GtfsReader.read}, whose steps are these.
 *
 * <ol>
 *   <li>{@code feed.Feed} reads what the {@code files} say.
 *   <li>{@code choice.ChosenService} takes the trips of the date, routes and modes asked for.
 *       {@code choice.AllDates} has it do so for each kind of day.
 *   <li>{@code FeedTours} reports them as a draft.
 * </ol>
 */
@NullMarked
package mountaintour.file.gtfs;

import org.jspecify.annotations.NullMarked;
