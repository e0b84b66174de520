/** Timetables from spreadsheets, and routes for them. */
@NullMarked
package mountaintour.file.csv;

import org.jspecify.annotations.NullMarked;
