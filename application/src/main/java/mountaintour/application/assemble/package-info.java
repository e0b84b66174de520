/**
 * Turns what a reader found into a case that is ready to solve, by applying the user's question.
 * The same rules apply to every input format.
 *
 * <p>Start at {@code CaseAssembler}, which lists the steps. Readers hand over their drafts as a
 * {@code PendingCase}. Contest input builds its own timetables, and uses only {@code
 * OperatingRules}, when it has empty runs, depots or turn rules.
 *
 * <p>An <em>entry</em> is one row of a table or one trip of a feed, and gives one tour for each of
 * its departures.
 */
@NullMarked
package mountaintour.application.assemble;

import org.jspecify.annotations.NullMarked;
