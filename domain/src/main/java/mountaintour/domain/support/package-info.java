/** What every step works on: the timetable in flat arrays, and collections of ints. */
@NullMarked
package mountaintour.domain.support;

import org.jspecify.annotations.NullMarked;
