/**
 * Repeating timetables, the fastest route that takes each of their tours once, and the fewest
 * vehicles that can run them. Camps and tours are numbered from 0. All times are in the same unit
 * as the period, which the caller chooses.
 *
 * <h2>Words</h2>
 *
 * <ul>
 *   <li>A <em>camp</em> is a place. A <em>tour</em> is a trip from one camp to another that leaves
 *       at the same time in every <em>period</em>, such as a day. A <em>timetable</em> is a set of
 *       tours.
 *   <li>A <em>route</em> starts and finishes at a camp called the <em>base</em>, and takes every
 *       tour once. A <em>leg</em> is one tour of a route, with its times.
 *   <li>A <em>pairing</em> says which tour follows each tour. Two arrivals <em>tie</em> if they can
 *       swap their next tours at no cost.
 *   <li>A <em>loop</em> is a largest set of tours that can be ridden as one round trip with the
 *       least waiting. A <em>merge</em> joins the loops that touch a camp, by waiting one more
 *       period there.
 *   <li>An <em>empty run</em> (a deadhead) goes from one camp to another without a tour. It takes a
 *       fixed time, and can leave whenever it is needed.
 *   <li>A <em>rotation</em> is a cycle of a fleet's pairing. A rotation that lasts k periods needs
 *       k vehicles, and the work of one vehicle in one period is a <em>block</em>.
 *   <li>A <em>turn</em> (a minimum layover) is the least time that a vehicle needs after a tour. If
 *       the tours run only once, a block may begin and end at a <em>depot</em>.
 *   <li>A <em>part</em> (a vehicle pool) is a set of tours that shares no vehicles with other
 *       tours. A <em>shift</em> moves a tour slightly earlier or later, to save a vehicle.
 * </ul>
 *
 * <h2>Reading order</h2>
 *
 * <ol>
 *   <li>{@link mountaintour.domain.Timetable} is the input, and {@link
 *       mountaintour.domain.Solution} is the result.
 *   <li>{@link mountaintour.domain.Solver} explains the method, and links its four steps: {@code
 *       pairing.Pairing}, {@code merging.Loops}, {@code merging.MergeSearch} and {@code
 *       merging.Splicer}. These five classes are the algorithm for the contest problem.
 *   <li>{@code merging.hubs} chooses the merges when camps touch three or more loops.
 *   <li>With empty runs, {@code pairing.flow.FlowPairing} finds the pairing, and {@code
 *       merging.swaps.SwapSearch} joins its loops.
 *   <li>{@link mountaintour.domain.Fleet} uses a pairing without merging its loops, and {@link
 *       mountaintour.domain.ShiftedFleet} saves more vehicles by shifting tours.
 * </ol>
 *
 * <p>Each step has a test of the same name, with examples small enough to follow by hand.
 */
@NullMarked
package mountaintour.domain;

import org.jspecify.annotations.NullMarked;
