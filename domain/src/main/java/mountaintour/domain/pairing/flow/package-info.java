/**
 * Finds the optimal pairing when empty runs are allowed, as a minimum-cost flow. Start reading at
 * {@code FlowPairing}.
 *
 * <ul>
 *   <li>{@code TourNodes} builds the {@code EventNodes}. {@code FlowNetwork} adds arcs for the
 *       {@code CandidateArcs}, with costs from {@code ArcCosts}.
 *   <li>{@code InitialFlow} gives a first {@code Flow}. {@code SuccessiveShortestPaths} completes
 *       it, one {@code PathSearch} at a time, and {@code OptimalityCheck} adds the arcs that were
 *       missing.
 *   <li>{@code FlowDecomposition} converts the flow into a pairing.
 * </ul>
 */
@NullMarked
package mountaintour.domain.pairing.flow;

import org.jspecify.annotations.NullMarked;
