/**
 * Pairs tours for the hours objective, under which a vehicle costs time whenever it is out of the
 * depot. Start at {@code HoursNetwork}, which states the problem as a minimum-cost flow. {@code
 * NetworkSimplex} solves that flow. This is separate from {@code pairing.flow}, whose speed relies
 * on waiting being free.
 */
@NullMarked
package mountaintour.domain.fleet.hours;

import org.jspecify.annotations.NullMarked;
