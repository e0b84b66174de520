/**
 * Reports the rows and columns of a table that were not read, and looks for signs that the table
 * was misread. The checks are independent of each other, and none changes a tour. All write to one
 * {@code Diagnostics}, which is the place to start.
 */
@NullMarked
package mountaintour.file.table.check;

import org.jspecify.annotations.NullMarked;
