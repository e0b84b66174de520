/**
 * Finds the smallest fleet for each part of a timetable. Start at {@code FleetSolver}, which takes
 * a {@code PartGraph} and returns a {@code PartPairing}. The pairing itself is found by the {@code
 * pairing} packages. This package adds what only a fleet needs: parts, turn times, linked tours,
 * depots, and tours that run once.
 */
@NullMarked
package mountaintour.domain.fleet;

import org.jspecify.annotations.NullMarked;
