/**
 * The view classes that show a fleet on the HTML page: its key figures, the vehicles in use and the
 * blocks. Start at {@code FleetSection}.
 */
@NullMarked
package mountaintour.file.html.fleet;

import org.jspecify.annotations.NullMarked;
