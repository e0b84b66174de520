/**
 * The use cases, which are the interfaces that a driving adapter such as the command line calls.
 * Start at {@link mountaintour.application.port.in.AnswerUseCase}, which delivers answers as
 * objects, or {@link mountaintour.application.port.in.SolveUseCase}, which writes them in an output
 * format.
 */
@NullMarked
package mountaintour.application.port.in;

import org.jspecify.annotations.NullMarked;
