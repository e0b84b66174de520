/**
 * A fleet on a page: its figures, the vehicles in use and the blocks. Start at {@code
 * FleetSection}.
 */
@NullMarked
package mountaintour.file.html.fleet;

import org.jspecify.annotations.NullMarked;
