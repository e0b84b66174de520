/** Step 1 with empty runs, where the pairing is a flow of least cost. */
@NullMarked
package mountaintour.domain.pairing.flow;

import org.jspecify.annotations.NullMarked;
