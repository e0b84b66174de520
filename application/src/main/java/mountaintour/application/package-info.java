/**
 * The values that the use cases and their ports exchange. All types here are supported API.
 *
 * <p>Start at {@link mountaintour.application.Question}, which says what a caller wants to know,
 * {@link mountaintour.application.NamedTours}, which a reader fills with tours, and {@link
 * mountaintour.application.Case}, the timetable that a writer receives.
 */
@NullMarked
package mountaintour.application;

import org.jspecify.annotations.NullMarked;
