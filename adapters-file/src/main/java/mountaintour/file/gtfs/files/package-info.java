/**
 * A feed's files, in a zip or a folder, and their rows. Start at {@code FeedListing}, which picks
 * them, and {@code FeedFile}, which reads one.
 */
@NullMarked
package mountaintour.file.gtfs.files;

import org.jspecify.annotations.NullMarked;
