/** Turns the rows of each layout into uniform rows. */
@NullMarked
package mountaintour.file.table.layout;

import org.jspecify.annotations.NullMarked;
