package mountaintour.file.gtfs.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import mountaintour.file.zip.ZipArchive;

/**
 * An input stream that zips a folder of GTFS files on the fly, holding only one buffer in memory.
 * This lets an unpacked feed be treated like a single input file. For example, a batch job can take
 * a checksum of the stream to detect that the feed has changed.
 */
public final class FeedFolder extends InputStream {
  /**
   * The file extension used to choose a reader for a folder of GTFS files. It is "zip" because such
   * a folder is zipped on the fly, and then read like any zipped feed.
   */
  public static final String EXTENSION = "zip";

  private final Path folder;
  private final Iterator<Path> remainingFiles;
  private final Predicate<Path> includesContent;
  private final ByteArrayOutputStream zipOutput = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(zipOutput);
  private final byte[] buffer = new byte[1 << 16];
  private InputStream currentFile = InputStream.nullInputStream();
  private InputStream pendingBytes = InputStream.nullInputStream();
  private boolean finished;

  private FeedFolder(Path folder, List<Path> remainingFiles, Predicate<Path> includesContent) {
    this.folder = folder;
    this.includesContent = includesContent;
    this.remainingFiles = remainingFiles.iterator();
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  /**
   * Returns whether {@code folder} is a directory that contains trips.txt or stop_times.txt, in any
   * letter case.
   */
  public static boolean isFeed(Path folder) {
    try {
      return Files.isDirectory(folder)
          && listFeedFiles(folder).stream()
              .anyMatch(file -> GtfsFile.indicatesFeed(fileNameOf(file)));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Returns a stream that zips the GTFS files in {@code folder}, and omits unrelated files. A file
   * whose name only resembles a GTFS name, such as trips.txt.bak, becomes an empty zip entry, so
   * that the user can be told that the file was ignored.
   */
  public static InputStream open(Path folder) throws IOException {
    requireFeed(folder);
    return new FeedFolder(
        folder,
        listFeedFiles(folder),
        file -> GtfsFile.fromSimilarName(fileNameOf(file)).orElseThrow().hasName(fileNameOf(file)));
  }

  /**
   * Opens {@code folder} as a zip of all the files that {@code isWanted} accepts, including files
   * in subfolders. Hidden folders such as .git, and links to folders, are skipped.
   */
  public static InputStream openWithAllFiles(Path folder, Predicate<Path> isWanted)
      throws IOException {
    requireFeed(folder);
    return new FeedFolder(
        folder, listFilesRecursively(folder).stream().filter(isWanted).toList(), file -> true);
  }

  private static List<Path> listFilesRecursively(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path entry : listSorted(folder)) {
      if (Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (Files.isDirectory(entry, NOFOLLOW_LINKS) && !fileNameOf(entry).startsWith(".")) {
        files.addAll(listFilesRecursively(entry));
      }
    }
    return files;
  }

  private static void requireFeed(Path folder) throws IOException {
    if (!isFeed(folder)) {
      String reason =
          Files.isReadable(folder) ? "a folder, and not a GTFS feed" : "permission denied";
      throw new IOException(folder + ": " + reason);
    }
  }

  private static List<Path> listFeedFiles(Path folder) throws IOException {
    return listSorted(folder).stream()
        .filter(file -> GtfsFile.fromSimilarName(fileNameOf(file)).isPresent())
        .filter(file -> !Files.isDirectory(file))
        .toList();
  }

  /**
   * Lists the entries of {@code folder} in order of their names, so that the same folder always
   * produces the same zip.
   */
  private static List<Path> listSorted(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String fileNameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  @Override
  public int read() throws IOException {
    return fillPendingBytes() ? pendingBytes.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return fillPendingBytes() ? pendingBytes.read(target, offset, length) : -1;
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      currentFile.close();
    }
  }

  /** Zips more data until some bytes are ready to be read. Returns false at the end of the zip. */
  private boolean fillPendingBytes() throws IOException {
    while (pendingBytes.available() == 0 && !finished) {
      int count = currentFile.read(buffer);
      if (count >= 0) {
        zip.write(buffer, 0, count);
      } else {
        startNextFile();
      }
      pendingBytes = new ByteArrayInputStream(zipOutput.toByteArray());
      zipOutput.reset();
    }
    return pendingBytes.available() > 0;
  }

  private void startNextFile() throws IOException {
    currentFile.close();
    finished = !remainingFiles.hasNext();
    if (finished) {
      zip.finish();
      return;
    }
    Path next = remainingFiles.next();
    String name = folder.relativize(next).toString().replace(File.separatorChar, '/');
    zip.putNextEntry(ZipArchive.entryWithFixedTime(name));
    currentFile =
        includesContent.test(next) ? Files.newInputStream(next) : InputStream.nullInputStream();
  }
}
