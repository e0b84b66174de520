package mountaintour.file.path;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.file.gtfs.files.FeedFolder;

/**
 * The paths for copying a GTFS feed.
 *
 * @param feed the zip or folder to read
 * @param copy the file to write
 */
public record FeedCopyPaths(Path feed, Path copy) {
  /**
   * Checks that writing the copy would not overwrite the feed or a file in the feed's folder. A zip
   * in that folder may be overwritten, because it is assumed to be an earlier copy.
   *
   * @throws IllegalArgumentException if the copy would overwrite the input
   */
  public void requireNoOverwrite() throws IOException {
    if (Files.isRegularFile(copy)
        && Files.exists(feed)
        && (Files.isSameFile(feed, copy) || isCopyInFeedFolder())) {
      throw new IllegalArgumentException(copy + " is the input. Name another file for the output.");
    }
  }

  private boolean isCopyInFeedFolder() throws IOException {
    Path real = copy.toRealPath();
    return Files.isDirectory(feed)
        && (real.startsWith(feed.toRealPath())
            || copy.toAbsolutePath().normalize().startsWith(feed.toAbsolutePath().normalize()))
        && !FileNames.extension(real).equals(FeedFolder.EXTENSION);
  }

  /**
   * Opens the feed as a zip that has all of the feed's files. Call this before creating the copy,
   * which could otherwise be picked up as a file of the feed's folder.
   */
  public InputStream openFeed() throws IOException {
    if (!Files.isDirectory(feed)) {
      return Files.newInputStream(feed);
    }
    Path earlierCopy = Files.isRegularFile(copy) ? copy.toRealPath() : copy;
    return FeedFolder.openWithAllFiles(feed.toRealPath(), file -> !file.equals(earlierCopy));
  }
}
