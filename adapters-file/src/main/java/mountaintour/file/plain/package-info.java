/** Output as plain text: totals and itineraries. */
@NullMarked
package mountaintour.file.plain;

import org.jspecify.annotations.NullMarked;
