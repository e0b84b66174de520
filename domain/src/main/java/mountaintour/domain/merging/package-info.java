/** Step 2: joining the pairing's loops into one route. */
@NullMarked
package mountaintour.domain.merging;

import org.jspecify.annotations.NullMarked;
