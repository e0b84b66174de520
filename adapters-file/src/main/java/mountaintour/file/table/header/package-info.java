/**
 * Where the header is, and which column has which role. Start at {@code RoleRules}, the table of
 * rules; {@code RoleMatching} applies it to a {@code Header}, and {@code HeaderFaults} says what is
 * wrong if a role is missing.
 */
@NullMarked
package mountaintour.file.table.header;

import org.jspecify.annotations.NullMarked;
