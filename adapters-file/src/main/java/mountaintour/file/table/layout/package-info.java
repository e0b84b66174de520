/**
 * Converts the rows of each supported table layout into one common form, with a row for each tour.
 * Start at {@code LayoutReader}, which has an implementation for each layout.
 *
 * <p>In this package, a <em>call</em> is a tour's time at one of its stops. A <em>grid</em> is a
 * table of calls with stops along one axis and tours along the other, like a printed timetable.
 */
@NullMarked
package mountaintour.file.table.layout;

import org.jspecify.annotations.NullMarked;
