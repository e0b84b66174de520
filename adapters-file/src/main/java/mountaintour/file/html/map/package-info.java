/** The view classes that draw a route on a map of its camps. Start at {@code CampMap}. */
@NullMarked
package mountaintour.file.html.map;

import org.jspecify.annotations.NullMarked;
