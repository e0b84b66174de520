/**
 * Checks inputs and routes without writing a result. {@code ValidateService} finds the problems of
 * an input, and {@code VerifyService} judges routes that came from elsewhere.
 */
@NullMarked
package mountaintour.application.service.check;

import org.jspecify.annotations.NullMarked;
