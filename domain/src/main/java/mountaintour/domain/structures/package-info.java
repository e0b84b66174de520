/**
 * General data structures and algorithms, mostly on primitive arrays, that know nothing about
 * timetables. The other modules use them too, but they are not part of the supported API. Each
 * class can be read on its own.
 */
@NullMarked
package mountaintour.domain.structures;

import org.jspecify.annotations.NullMarked;
