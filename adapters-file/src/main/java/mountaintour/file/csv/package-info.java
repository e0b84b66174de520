/**
 * Reads timetables from CSV and other delimited text, and writes results as CSV. Start at {@code
 * CsvTimetableReader}, which finds the header with {@code CsvHead} and passes the rows to {@code
 * file.table}. {@code CsvSolutionSink} writes the results.
 */
@NullMarked
package mountaintour.file.csv;

import org.jspecify.annotations.NullMarked;
