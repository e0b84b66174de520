/**
 * Finds a table's header row, and decides what each column means. The result is a {@code
 * ColumnMapping}. Start at {@code RoleRules}, which lists the rules for recognising columns. {@code
 * RoleMatcher} applies the rules, and {@code HeaderValidator} explains a missing or ambiguous
 * column.
 */
@NullMarked
package mountaintour.file.table.header;

import org.jspecify.annotations.NullMarked;
