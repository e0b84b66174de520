/** Seeded generators of contest timetables. */
@NullMarked
package mountaintour.domain.generate;

import org.jspecify.annotations.NullMarked;
