/**
 * Parses and classifies the values in a table's cells, regardless of their headings. Start at
 * {@code ValueKind}, which classifies one cell. {@code ColumnValues} applies it to a whole column.
 */
@NullMarked
package mountaintour.file.table.value;

import org.jspecify.annotations.NullMarked;
