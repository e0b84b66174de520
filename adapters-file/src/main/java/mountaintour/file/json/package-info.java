/** Routes as JSON Lines, written and read. */
@NullMarked
package mountaintour.file.json;

import org.jspecify.annotations.NullMarked;
