/**
 * Keeps each vehicle on one feed route (a GTFS route, such as a bus line) wherever that costs no
 * extra vehicle and no extra empty running. Operators call a change of route <em>interlining</em>.
 *
 * <p>Start at {@code RouteChangeReducer}. It first runs {@code SameRouteMatcher}, which pairs the
 * tours again at each camp. If there are empty runs, it then solves a {@code RouteChangeNetwork}
 * over the {@code AdmissibleArcs}, which can also move vehicles to other camps.
 */
@NullMarked
package mountaintour.domain.fleet.interlining;

import org.jspecify.annotations.NullMarked;
