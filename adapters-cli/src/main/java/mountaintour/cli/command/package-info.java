/**
 * The commands of the command line. Each command is a class that turns its options into a call of a
 * use case. Start at {@code AbstractCommand}, which they all extend, and then {@code
 * AbstractSolveCommand}.
 */
@NullMarked
package mountaintour.cli.command;

import org.jspecify.annotations.NullMarked;
