/** Timetables from Excel workbooks. */
@NullMarked
package mountaintour.file.xlsx;

import org.jspecify.annotations.NullMarked;
