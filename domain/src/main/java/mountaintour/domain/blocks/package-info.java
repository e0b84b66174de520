/**
 * Groups the trips of a GTFS feed into blocks that hold on every date. A block is a set of trips
 * that one vehicle runs, and that share a {@code block_id}. A trip has only one id but runs on many
 * dates, among different trips, so one day's best plan does not suit every other day.
 *
 * <p>Start at {@code BlockPlanner}, which chooses the order of the days. {@code DayPlanner} adapts
 * the blocks to one day, and {@code BlockPlan} measures the result. The application uses this
 * package, but it is not part of the supported API.
 */
@NullMarked
package mountaintour.domain.blocks;

import org.jspecify.annotations.NullMarked;
