/**
 * Saving vehicles by letting tours leave a little earlier or later. Shifts are counted in whole
 * <em>steps</em>, such as minutes, and each part of a timetable is searched by itself.
 *
 * <ol>
 *   <li>{@code Leeway} says how far each tour may be shifted, and {@code FleetBound} how few
 *       vehicles that could leave at best.
 *   <li>{@code PartSavings} saves one vehicle after another. Start there.
 *   <li>{@code RelaySearch} finds a {@code Relay}, which pairs the tours with a vehicle less. It
 *       looks along the {@code ArrivalClocks}.
 *   <li>{@code ShiftedPairing} tries the relay, and {@code LeastShifts} gives its shifts.
 *   <li>If there is no relay, {@code Reshuffle} offers another pairing to search from.
 * </ol>
 */
@NullMarked
package mountaintour.domain.shifting;

import org.jspecify.annotations.NullMarked;
