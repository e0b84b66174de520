/**
 * The two ways in which a long search ends early. A {@code SearchBudget} limits the number of
 * steps, and the search then returns its best result so far. A {@code Cancellation} lets the caller
 * abort the search, which then returns nothing.
 */
@NullMarked
package mountaintour.domain.search;

import org.jspecify.annotations.NullMarked;
