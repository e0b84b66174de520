/**
 * Reads and writes the contest's input format, and compares contest answers with the expected ones.
 * Start at {@code ContestReader}.
 */
@NullMarked
package mountaintour.file.contest;

import org.jspecify.annotations.NullMarked;
