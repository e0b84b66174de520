/**
 * Reads rows of cells, which both tables and GTFS feeds consist of. Start at {@code Row}. {@code
 * CsvRowReader} reads rows from delimited text with FastCSV, and {@code RowLimits} bounds their
 * size.
 *
 * <p>{@code CsvScanner} is a hand-written scanner for the large files of a feed. FastCSV was tried
 * in its place. It takes 1.8 times as long on a million stop times, and does not give the byte
 * offsets that the {@code blocks} command needs to edit a file.
 */
@NullMarked
package mountaintour.file.rows;

import org.jspecify.annotations.NullMarked;
