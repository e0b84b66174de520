package mountaintour.file.path;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.file.gtfs.files.FeedFolder;

/** Opens what a user may name as an input: a file, or the folder of an unpacked feed. */
public final class InputPaths {
  private InputPaths() {}

  /** Whether a folder is one input, rather than a place to search for inputs. */
  public static boolean isFeedFolder(Path folder) {
    return FeedFolder.isFeed(folder);
  }

  /** The extension in lower case. A feed's folder has that of the zip that it stands for. */
  public static String extension(Path input) {
    return Files.isDirectory(input) && isFeedFolder(input)
        ? FeedFolder.EXTENSION
        : FileNames.extension(input);
  }

  public static InputStream open(Path input) throws IOException {
    return Files.isDirectory(input) ? FeedFolder.open(input) : Files.newInputStream(input);
  }
}
