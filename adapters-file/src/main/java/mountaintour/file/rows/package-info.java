/**
 * Reads rows of cells, which both tables and GTFS feeds consist of. Start at {@code Row}. {@code
 * CsvRowReader} reads rows from delimited text with FastCSV, and {@code RowLimits} bounds their
 * size.
 *
 * <p>The large files of a feed are read with a custom scanner, {@code CsvScanner}, for two reasons.
 * FastCSV takes 1.8 times as long on a million stop times, and it does not give the byte offsets
 * that the {@code blocks} command needs to edit a file.
 */
@NullMarked
package mountaintour.file.rows;

import org.jspecify.annotations.NullMarked;
