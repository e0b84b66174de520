/**
 * Computes distances on the Earth, and finds clusters of places that are near each other. Start at
 * {@code SpherePoint}.
 */
@NullMarked
package mountaintour.application.geometry;

import org.jspecify.annotations.NullMarked;
