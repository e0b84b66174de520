/**
 * Block ids that hold on every date of a feed. Start at {@code FeedPlanner}; {@code DayPlanner} has
 * the method.
 */
@NullMarked
package mountaintour.application.service.blocks;

import org.jspecify.annotations.NullMarked;
