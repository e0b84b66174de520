/** The root Dagger component: the only place where the command line meets the file adapters. */
@NullMarked
package mountaintour.cli.wiring;

import org.jspecify.annotations.NullMarked;
