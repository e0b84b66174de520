package mountaintour.file.path;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.file.gtfs.files.FeedFolder;

/**
 * Opens the inputs that a user names. An input is either a file, or a folder that holds an unzipped
 * GTFS feed.
 */
public final class InputPaths {
  private InputPaths() {}

  /**
   * Returns whether {@code folder} is an unpacked GTFS feed, which is a single input rather than a
   * folder to search for inputs.
   */
  public static boolean isFeedFolder(Path folder) {
    return FeedFolder.isFeed(folder);
  }

  /**
   * Returns the extension of {@code input} in lower case. The folder of a GTFS feed is read as a
   * zip, so its extension is {@code zip}.
   */
  public static String extension(Path input) {
    return Files.isDirectory(input) && isFeedFolder(input)
        ? FeedFolder.EXTENSION
        : FileNames.extension(input);
  }

  /**
   * Opens a file, or the folder of a GTFS feed as if it were a zip. The caller closes the stream.
   */
  public static InputStream open(Path input) throws IOException {
    return Files.isDirectory(input) ? FeedFolder.open(input) : Files.newInputStream(input);
  }
}
