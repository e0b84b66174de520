/**
 * Assembles the program with Dagger, and loads plug-ins. No other package of the command line knows
 * the file formats or the job store. Start at {@code ProgramComponent}.
 */
@NullMarked
package mountaintour.cli.wiring;

import org.jspecify.annotations.NullMarked;
