/**
 * Reads timetables from tables, whichever kind of file holds their rows. Start at {@code
 * TableReader}, and then read {@code TableImport}, which takes each table through these steps:
 *
 * <ol>
 *   <li>{@code header} finds the header row, and maps each column to a role such as "departure".
 *   <li>{@code layout} converts the rows to one common form, with a row for each tour.
 *   <li>{@code tour} parses those rows, and adds the tours to a draft timetable.
 *   <li>{@code check} reports what was not read, and what may have been misread.
 * </ol>
 *
 * <p>All steps use {@code value} to classify and parse single cells. If a table is rejected, {@code
 * advice} looks for command-line options that would make it readable.
 */
@NullMarked
package mountaintour.file.table;

import org.jspecify.annotations.NullMarked;
