/**
 * Timetables in tables, whatever file holds their rows. Start at {@code TableReader}. For each
 * table, a {@code TableReading} takes the steps in turn: {@code value} classes the cells, {@code
 * header} gives the columns their roles, {@code tour} turns rows into tours, and {@code unread}
 * accounts for the rest. If that fails, {@code advice} looks for an option that helps.
 */
@NullMarked
package mountaintour.file.table;

import org.jspecify.annotations.NullMarked;
