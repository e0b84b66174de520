/**
 * Turns moves, shifts, dates and vehicle counts into the phrases that the output formats share.
 * Start at {@code MoveText}.
 */
@NullMarked
package mountaintour.file.wording;

import org.jspecify.annotations.NullMarked;
