/**
 * Which option would get a refused table read. Start at {@code Advice}, which tries each of the
 * {@code Candidates} on the top of the table before it offers one.
 */
@NullMarked
package mountaintour.file.table.advice;

import org.jspecify.annotations.NullMarked;
