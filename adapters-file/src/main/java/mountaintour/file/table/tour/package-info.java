/**
 * Parses the rows of a table into tours, once they are in a form that is the same for every layout.
 * Start at {@code UniformRows}, which holds the cells, and {@code TourParser}, which parses them.
 * {@code TableDraftBuilder} collects the tours in a draft timetable.
 */
@NullMarked
package mountaintour.file.table.tour;

import org.jspecify.annotations.NullMarked;
