/**
 * Creates the use cases, through the factory methods of {@link
 * mountaintour.application.service.UseCases}. The subpackages hold the implementations, which are
 * internal.
 */
@NullMarked
package mountaintour.application.service;

import org.jspecify.annotations.NullMarked;
