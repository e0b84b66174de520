/**
 * Finds the files of a GTFS feed in a zip or folder, and reads their rows. Start reading at {@code
 * FeedListing}, which finds the files, and {@code FeedFileReader}, which reads one of them.
 */
@NullMarked
package mountaintour.file.gtfs.files;

import org.jspecify.annotations.NullMarked;
