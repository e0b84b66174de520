package mountaintour.file.gtfs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * An unpacked feed, read as the zip that it would make. A folder thus takes the same path as every
 * other input, and a batch can tell whether it has changed. Only one block is held at a time.
 */
public final class FeedFolder extends InputStream {
  /** The extension of the file that such a folder stands for. */
  public static final String EXTENSION = "zip";

  private final Iterator<Path> files;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(packed);
  private final byte[] block = new byte[1 << 16];
  private InputStream file = InputStream.nullInputStream();
  private InputStream ready = InputStream.nullInputStream();
  private boolean finished;

  private FeedFolder(List<Path> files) {
    this.files = files.iterator();
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  public static boolean isFeed(Path folder) {
    return Files.isRegularFile(folder.resolve(Feed.TRIPS))
        || Files.isRegularFile(folder.resolve(Feed.STOP_TIMES));
  }

  public static InputStream open(Path folder) throws IOException {
    if (!isFeed(folder)) {
      String why = Files.isReadable(folder) ? "a folder, and not a GTFS feed" : "permission denied";
      throw new IOException(folder + ": " + why);
    }
    return new FeedFolder(
        Feed.FILES.stream().map(folder::resolve).filter(Files::isRegularFile).toList());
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
    ZipEntry entry = new ZipEntry(String.valueOf(next.getFileName()));
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // so that only the content counts
    zip.putNextEntry(entry);
    file = Files.newInputStream(next);
  }
}
