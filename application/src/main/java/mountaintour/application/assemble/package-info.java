/**
 * Applies the user's options (a {@code Question}) to the tours that a reader found, to build a
 * timetable that is ready to solve (a {@code Case}). The same rules apply to every input format.
 *
 * <p>Start at {@code CaseAssembler}, which lists the steps. Readers hand over their tours as a
 * {@code PendingCase}. The reader of contest input builds its own timetables, and uses {@code
 * OperatingRules} only if there are empty runs, depots or turn rules.
 *
 * <p>Once a fleet has been found, {@code FleetNotes} compares it with what the input says.
 *
 * <p>An <em>entry</em> is one row of a table or one trip of a GTFS feed, and gives one tour for
 * each of its departures.
 */
@NullMarked
package mountaintour.application.assemble;

import org.jspecify.annotations.NullMarked;
