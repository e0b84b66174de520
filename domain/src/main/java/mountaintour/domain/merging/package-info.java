/**
 * Joins the loops of a pairing into one fastest route, when there are no empty runs. Read {@code
 * Loops}, {@code MergeSearch} and {@code Splicer} in that order: they are steps 2 to 4 of the
 * solver.
 */
@NullMarked
package mountaintour.domain.merging;

import org.jspecify.annotations.NullMarked;
