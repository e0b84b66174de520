/** Timetables from GTFS feeds: a trip is a tour from its first stop to its last. */
@NullMarked
package mountaintour.file.gtfs;

import org.jspecify.annotations.NullMarked;
