/**
 * Distances on the Earth, and groups of places that are near each other. Start at {@code
 * SpherePoint}.
 */
@NullMarked
package mountaintour.application.geometry;

import org.jspecify.annotations.NullMarked;
