/**
 * Reads the routes that the {@code verify} command checks, written as JSON or as plain tour
 * numbers. Start at {@code LineRouteSource}.
 */
@NullMarked
package mountaintour.file.verify;

import org.jspecify.annotations.NullMarked;
