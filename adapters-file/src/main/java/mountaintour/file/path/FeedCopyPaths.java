package mountaintour.file.path;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.file.gtfs.files.FeedFolder;

/**
 * The source and the destination for writing a copy of a GTFS feed.
 *
 * @param feed the zip or folder to read
 * @param copy the file to write
 */
public record FeedCopyPaths(Path feed, Path copy) {
  /**
   * Checks that writing the copy would not overwrite the original GTFS feed. If the feed is a
   * folder, this check protects the files in the folder. Only a zip file there may be overwritten,
   * since it is assumed to be an earlier copy.
   *
   * @throws IllegalArgumentException if the copy would overwrite the original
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
   * Opens the original GTFS feed as a zip stream, even if the feed is a folder. Call this before
   * creating the copy. Otherwise a copy that is written into the feed's folder could be read as one
   * of the feed's own files.
   */
  public InputStream openFeed() throws IOException {
    if (!Files.isDirectory(feed)) {
      return Files.newInputStream(feed);
    }
    Path earlierCopy = Files.isRegularFile(copy) ? copy.toRealPath() : copy;
    return FeedFolder.openWithAllFiles(feed.toRealPath(), file -> !file.equals(earlierCopy));
  }
}
