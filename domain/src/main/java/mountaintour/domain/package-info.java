/**
 * Repeating timetables, the fastest route that takes each of their tours once, and the fewest
 * vehicles that run them. Camps and tours are numbered from 0, and times are in whatever unit the
 * period is.
 *
 * <h2>Words</h2>
 *
 * <ul>
 *   <li>A <em>camp</em> is a place. A <em>tour</em> goes from one camp to another, and leaves at
 *       the same time in every <em>period</em>, such as a day. Tours make up a <em>timetable</em>.
 *   <li>A <em>route</em> starts and finishes at the <em>base</em>, and takes every tour once. Each
 *       tour of it is a <em>leg</em>.
 *   <li>A <em>pairing</em> says which tour follows each tour. An <em>island</em> is a stretch of
 *       time at a camp in which somebody is always waiting, so its arrivals can swap departures for
 *       free.
 *   <li>A <em>loop</em> is a largest set of tours that can be ridden in a circle with the least
 *       waiting. A <em>merge</em> joins the loops that touch a camp by waiting one more period
 *       there.
 *   <li>An <em>empty run</em> goes from one camp to another in a fixed time, whenever it is wanted.
 *   <li>A <em>rotation</em> is a circle of the pairing. One that lasts k periods needs k
 *       <em>vehicles</em>, and what one of them does in one period is its <em>block</em>.
 *   <li>A <em>turn</em> is the least time that a vehicle needs after a tour. Where the tours run
 *       only once, a block may begin and end at a <em>depot</em>.
 * </ul>
 *
 * <h2>Reading order</h2>
 *
 * <ol>
 *   <li>{@link mountaintour.domain.Timetable} is the question and {@link
 *       mountaintour.domain.Solution} the answer.
 *   <li>{@link mountaintour.domain.Solver} names the steps.
 *   <li>{@code pairing.Pairing} pairs the tours, going round each {@code CampClock}.
 *   <li>{@code merging.Loops} finds the loops, {@code MergeSearch} chooses the merges, and {@code
 *       Splicer} makes the route. {@code merging.hubs} can wait for a second reading.
 *   <li>{@link mountaintour.domain.Fleet} is the pairing before any merge.
 *   <li>With empty runs, {@code pairing.flow.FlowPairing} pairs and {@code merging.SwapSearch}
 *       merges.
 * </ol>
 *
 * <p>Each step has a test of the same name, with examples small enough to follow by hand.
 */
@NullMarked
package mountaintour.domain;

import org.jspecify.annotations.NullMarked;
