/**
 * Solves the cases of an input. Start at {@code SolveService}. It passes the reader's cases through
 * a {@code SolvingPipeline}, in which {@code CaseSolver} answers each case. The answers go to the
 * caller's listener, or to a {@code WritingListener} that writes them in an output format.
 */
@NullMarked
package mountaintour.application.service.solve;

import org.jspecify.annotations.NullMarked;
