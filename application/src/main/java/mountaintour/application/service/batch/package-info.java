/**
 * Solves many files in one run, which can be resumed. Start at {@code BatchService}, which lets a
 * {@code JobRunner} solve the files in parallel and then commits the results in order.
 */
@NullMarked
package mountaintour.application.service.batch;

import org.jspecify.annotations.NullMarked;
