/**
 * Copies a feed with other block ids, and every other byte as it was. Start at {@code FeedCopy}.
 */
@NullMarked
package mountaintour.file.gtfs.copy;

import org.jspecify.annotations.NullMarked;
