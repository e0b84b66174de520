/**
 * {@code Sha256} and {@code UniqueText}, by which a batch knows inputs, options, results and
 * plug-ins again. They are internal.
 */
@NullMarked
package mountaintour.application.digest;

import org.jspecify.annotations.NullMarked;
