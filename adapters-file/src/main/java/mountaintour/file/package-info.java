/**
 * Wires the use cases to the built-in formats and the job store, with Dagger. Start at {@link
 * mountaintour.file.MountainTour}, the entry point for programs that use the library.
 */
@NullMarked
package mountaintour.file;

import org.jspecify.annotations.NullMarked;
