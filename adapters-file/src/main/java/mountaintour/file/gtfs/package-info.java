/**
 * Reads timetables from GTFS feeds. Each trip becomes a tour from its first stop to its last. Start
 * reading at {@code GtfsReader.read}, which takes these steps:
 *
 * <ol>
 *   <li>{@code feed.Feed} reads the feed's files, and records their faults without judging them.
 *   <li>{@code selection.SelectedTrips} selects the trips of the requested dates, routes and modes.
 *       For {@code --all-dates}, {@code selection.DayTypes} then selects the trips of each day type
 *       (a set of dates on which the same trips run).
 *   <li>{@code selection.SelectionValidator} reports the faults, and rejects a selection that is
 *       unusable.
 *   <li>{@code FeedDraftBuilder} converts the selected trips into a timetable draft.
 * </ol>
 *
 * <p>{@code GtfsEditor} takes the same steps for the {@code blocks} command, and then copies the
 * feed with new block ids.
 *
 * <p>This package uses no GTFS library because real feeds need more tolerant reading. In a trial,
 * onebusaway-gtfs 14.2 needed Java 25 and threw an exception on 10 of 37 small feeds, six of which
 * must be read.
 */
@NullMarked
package mountaintour.file.gtfs;

import org.jspecify.annotations.NullMarked;
