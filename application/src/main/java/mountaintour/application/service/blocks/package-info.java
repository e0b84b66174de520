/**
 * The use case that gives a GTFS feed's trips their block ids. Start at {@code BlocksService}. The
 * planning itself is in {@code mountaintour.domain.blocks}; this package supplies each day's
 * timetable and reports the result.
 */
@NullMarked
package mountaintour.application.service.blocks;

import org.jspecify.annotations.NullMarked;
