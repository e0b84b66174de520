/** The values that cross the ports in both directions. */
@NullMarked
package mountaintour.application;

import org.jspecify.annotations.NullMarked;
