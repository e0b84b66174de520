/**
 * The account of a table: the rows and columns that were not read, and the signs that its tours
 * were misread. Start at {@code UnreadColumns}.
 */
@NullMarked
package mountaintour.file.table.check;

import org.jspecify.annotations.NullMarked;
