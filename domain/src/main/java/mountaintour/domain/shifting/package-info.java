/**
 * Saves vehicles by letting tours leave a little earlier or later. Shifts are counted in whole
 * <em>steps</em>, such as minutes, and each part of a timetable is searched by itself. Start at
 * {@code SavingsSearch}.
 *
 * <ol>
 *   <li>{@code ShiftWindows} says how far each tour may be shifted, and {@code FleetLowerBound} how
 *       few vehicles that could leave at best.
 *   <li>{@code SavingsSearch} saves one vehicle after another, in ever wider windows.
 *   <li>{@code AugmentingPathSearch} walks the {@code ArrivalTimelines} to find an {@code
 *       AugmentingPath}, which pairs the tours with one vehicle fewer.
 *   <li>{@code ShiftedPairing} evaluates the path, and {@code MinimalShifts} computes its shifts.
 *   <li>If there is no path, {@code PairingShuffler} provides another pairing to search from.
 *   <li>{@code ShiftPlan} combines the savings of all the parts.
 * </ol>
 */
@NullMarked
package mountaintour.domain.shifting;

import org.jspecify.annotations.NullMarked;
