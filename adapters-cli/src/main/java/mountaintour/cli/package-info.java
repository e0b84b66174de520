/**
 * The {@code mountain-tour} command line. Its options, output and exit codes stay compatible
 * between releases. Start at {@code Main}.
 */
@NullMarked
package mountaintour.cli;

import org.jspecify.annotations.NullMarked;
