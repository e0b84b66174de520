/**
 * The command line. Its contract is its flags, output and exit codes. {@code Root} wires it to the
 * adapters.
 */
@NullMarked
package mountaintour.cli;

import org.jspecify.annotations.NullMarked;
