/** The use cases' implementations, handed out by {@code UseCases}. */
@NullMarked
package mountaintour.application.service;

import org.jspecify.annotations.NullMarked;
