package mountaintour.file.path;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.file.gtfs.files.FeedFolder;

/** A feed's zip or folder, and the file that its copy is to be written to. */
public record FeedCopyPaths(Path feed, Path copy) {
  /**
   * Throws {@link IllegalArgumentException} if the copy would replace the feed, or a file in its
   * folder. A zip there is taken for an earlier copy.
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
   * The feed as a zip with all its files. Call it before the copy is begun, which may be in its
   * folder.
   */
  public InputStream openFeed() throws IOException {
    if (!Files.isDirectory(feed)) {
      return Files.newInputStream(feed);
    }
    Path earlierCopy = Files.isRegularFile(copy) ? copy.toRealPath() : copy;
    return FeedFolder.openWithAllFiles(feed.toRealPath(), file -> !file.equals(earlierCopy));
  }
}
