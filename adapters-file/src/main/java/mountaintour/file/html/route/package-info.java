/** A route on a page: its timeline and its drawing. Start at {@code RouteSection}. */
@NullMarked
package mountaintour.file.html.route;

import org.jspecify.annotations.NullMarked;
