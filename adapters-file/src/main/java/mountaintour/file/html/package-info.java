/**
 * Routes and fleets as one page that needs no script and no network. Start at {@code Page}, which
 * makes a {@code RouteSection} or {@code FleetSection} of each case. The packages below work out
 * what is shown, and the Mustache templates among the resources lay it out and escape all text.
 */
@NullMarked
package mountaintour.file.html;

import org.jspecify.annotations.NullMarked;
