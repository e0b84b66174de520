/**
 * Computes the digests by which a batch detects changes to its inputs, options, results and
 * plug-ins. Start at {@code Sha256}. This package is not part of the supported API.
 */
@NullMarked
package mountaintour.application.digest;

import org.jspecify.annotations.NullMarked;
