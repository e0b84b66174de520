/**
 * Phrases that the messages of all modules share, such as counts and lists. Start at {@code
 * Phrases}. This package is not part of the supported API.
 */
@NullMarked
package mountaintour.application.wording;

import org.jspecify.annotations.NullMarked;
