/**
 * Copies a GTFS feed with new block ids, leaving every other byte of its files unchanged. Start
 * reading at {@code FeedCopier}.
 */
@NullMarked
package mountaintour.file.gtfs.copy;

import org.jspecify.annotations.NullMarked;
