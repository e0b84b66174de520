/**
 * Lists, sets, counts and orders, which know nothing of timetables. The other modules use them too,
 * but they are not part of the supported API.
 */
@NullMarked
package mountaintour.domain.structures;

import org.jspecify.annotations.NullMarked;
