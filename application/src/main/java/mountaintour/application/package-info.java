/**
 * The values that cross the ports in both directions; all are supported API. Start at {@code
 * Question}, which a caller asks, {@code NamedTours}, which a reader fills, and {@code Case}, which
 * a writer gets.
 */
@NullMarked
package mountaintour.application;

import org.jspecify.annotations.NullMarked;
