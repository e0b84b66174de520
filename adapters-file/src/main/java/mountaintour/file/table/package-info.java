/**
 * Timetables in tables, whatever file holds them. {@code TableReader} names the steps: {@code
 * Header} finds the columns by the {@code Word}s of their headings, {@code Cells} holds them, and
 * {@code RowReader} turns a row into a tour.
 */
@NullMarked
package mountaintour.file.table;

import org.jspecify.annotations.NullMarked;
