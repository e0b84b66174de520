/**
 * The view classes that show a route on the HTML page, with its timeline and diagram. Start at
 * {@code RouteSection}.
 */
@NullMarked
package mountaintour.file.html.route;

import org.jspecify.annotations.NullMarked;
