package mountaintour.file.gtfs.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import mountaintour.file.zip.ZipEntries;

/**
 * An unpacked feed, read as the zip that it would make. A folder thus takes the same path as every
 * other input, and a batch can tell whether it has changed. Only one block is held at a time.
 */
public final class FeedFolder extends InputStream {
  /** The extension of the file that such a folder stands for. */
  public static final String EXTENSION = "zip";

  private final Path folder;
  private final Iterator<Path> files;
  private final Predicate<Path> hasContent;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(packed);
  private final byte[] block = new byte[1 << 16];
  private InputStream file = InputStream.nullInputStream();
  private InputStream ready = InputStream.nullInputStream();
  private boolean finished;

  private FeedFolder(Path folder, List<Path> files, Predicate<Path> hasContent) {
    this.folder = folder;
    this.hasContent = hasContent;
    this.files = files.iterator();
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  /** Whether the folder has a feed's trips or stop times, in any letter case. */
  public static boolean isFeed(Path folder) {
    try {
      return Files.isDirectory(folder)
          && feedFiles(folder).stream().anyMatch(file -> FileKind.marksAFeed(name(file)));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Has just the files that may be read. One such as trips.txt.bak is only ever named, so its
   * content is left out.
   */
  public static InputStream open(Path folder) throws IOException {
    requireFeed(folder);
    return new FeedFolder(
        folder,
        feedFiles(folder),
        file -> FileKind.suggestedBy(name(file)).orElseThrow().isCalled(name(file)));
  }

  /**
   * Has every file that is wanted, also in the folders below, but for hidden folders such as .git.
   */
  public static InputStream openWhole(Path folder, Predicate<Path> isWanted) throws IOException {
    requireFeed(folder);
    return new FeedFolder(
        folder, allFiles(folder).stream().filter(isWanted).toList(), file -> true);
  }

  private static List<Path> allFiles(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path entry : entries(folder)) {
      if (Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !name(entry).startsWith(".")) {
        files.addAll(allFiles(entry));
      }
    }
    return files;
  }

  private static void requireFeed(Path folder) throws IOException {
    if (!isFeed(folder)) {
      String why = Files.isReadable(folder) ? "a folder, and not a GTFS feed" : "permission denied";
      throw new IOException(folder + ": " + why);
    }
  }

  private static List<Path> feedFiles(Path folder) throws IOException {
    return entries(folder).stream()
        .filter(file -> FileKind.suggestedBy(name(file)).isPresent())
        .filter(file -> !Files.isDirectory(file))
        .toList();
  }

  /** In the order of their names, so that the same folder always makes the same zip. */
  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int wanted) throws IOException {
    return fill() ? ready.read(target, offset, wanted) : -1;
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      file.close();
    }
  }

  private boolean fill() throws IOException {
    while (ready.available() == 0 && !finished) {
      int count = file.read(block);
      if (count >= 0) {
        zip.write(block, 0, count);
      } else {
        startNextFile();
      }
      ready = new ByteArrayInputStream(packed.toByteArray());
      packed.reset();
    }
    return ready.available() > 0;
  }

  private void startNextFile() throws IOException {
    file.close();
    finished = !files.hasNext();
    if (finished) {
      zip.finish();
      return;
    }
    Path next = files.next();
    zip.putNextEntry(
        ZipEntries.withFixedTime(
            folder.relativize(next).toString().replace(File.separatorChar, '/')));
    file = hasContent.test(next) ? Files.newInputStream(next) : InputStream.nullInputStream();
  }
}
