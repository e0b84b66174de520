/**
 * From rows to tours. A {@code TableLayout} gathers each tour's cells or calls in {@code
 * TourCells}, and {@code TourReader} reads them. Start at those.
 */
@NullMarked
package mountaintour.file.table.tour;

import org.jspecify.annotations.NullMarked;
