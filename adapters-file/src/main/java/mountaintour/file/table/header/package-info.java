/**
 * Where the header is, and which column has which role. Start at {@code RoleRules}, the table of
 * rules; {@code RoleMatching} applies it to a {@code Header}, and {@code Advice} says what to do if
 * a role is missing.
 */
@NullMarked
package mountaintour.file.table.header;

import org.jspecify.annotations.NullMarked;
