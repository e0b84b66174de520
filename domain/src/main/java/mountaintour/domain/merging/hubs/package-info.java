/**
 * The NP-hard part of merging: choosing among hubs, the camps that each touch three or more loops.
 * Contest input has no hubs. Start reading at {@code HubSearch}.
 */
@NullMarked
package mountaintour.domain.merging.hubs;

import org.jspecify.annotations.NullMarked;
