/**
 * A heuristic that joins the loops of a pairing into one route when empty runs are allowed. It
 * takes the place of the exact method in {@code merging}, which assumes that a traveller leaves
 * each camp on a tour. Start reading at {@code SwapSearch}.
 */
@NullMarked
package mountaintour.domain.merging.swaps;

import org.jspecify.annotations.NullMarked;
