/**
 * The timetable as a graph, in flat arrays: camps are the nodes and tours are the edges. A matrix
 * holds the times of any empty runs. Start reading at {@code TourGraph}.
 */
@NullMarked
package mountaintour.domain.graph;

import org.jspecify.annotations.NullMarked;
