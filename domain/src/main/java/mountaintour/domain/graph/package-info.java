/**
 * The timetable as the solver sees it: tours and empty runs in flat arrays. Start at {@code
 * Schedule}.
 */
@NullMarked
package mountaintour.domain.graph;

import org.jspecify.annotations.NullMarked;
