/**
 * What the pages of routes and of fleets share: totals, listed moves, bars, colours and legends.
 * Start at {@code Totals} or {@code ListedMove}.
 */
@NullMarked
package mountaintour.file.html.common;

import org.jspecify.annotations.NullMarked;
