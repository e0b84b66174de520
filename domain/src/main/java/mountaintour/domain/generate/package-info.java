/**
 * Generates contest timetables from a seed, for tests and benchmarks. Start reading at {@link
 * mountaintour.domain.generate.Shape}.
 */
@NullMarked
package mountaintour.domain.generate;

import org.jspecify.annotations.NullMarked;
