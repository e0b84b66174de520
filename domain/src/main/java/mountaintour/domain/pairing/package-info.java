/**
 * Decides which tour follows each tour so that the waiting is least, when there are no empty runs.
 * This is step 1 of the solver. Start reading at {@code Pairing}.
 */
@NullMarked
package mountaintour.domain.pairing;

import org.jspecify.annotations.NullMarked;
