/**
 * The command line's use of the standard streams: results, messages, progress, logging and exit
 * codes. Start at {@code StandardStreams}, and then {@code InputSession}.
 */
@NullMarked
package mountaintour.cli.console;

import org.jspecify.annotations.NullMarked;
