/**
 * Reads and writes the input format of the programming contest that the route problem comes from,
 * and compares the program's answers with the expected ones. Start at {@code ContestReader}.
 */
@NullMarked
package mountaintour.file.contest;

import org.jspecify.annotations.NullMarked;
