/**
 * The interfaces through which the use cases read and write formats and store batches. Driven
 * adapters implement them. Start at {@link mountaintour.application.port.out.TimetableReader} or
 * {@link mountaintour.application.port.out.SolutionWriter}.
 */
@NullMarked
package mountaintour.application.port.out;

import org.jspecify.annotations.NullMarked;
