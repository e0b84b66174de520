package mountaintour.file.zip;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;

/**
 * A zip whose files can be read in any order, and by several threads at once. Every defect of the
 * zip is reported as a {@link ZipReadException}.
 *
 * @param entries the files in the order in which the zip lists them. Folders are left out.
 */
public record ZipArchive(SpooledInput bytes, List<ZipArchive.Entry> entries) implements Closeable {
  private static final byte[] SIGNATURE = {'P', 'K'};
  private static final int MAX_BYTES_IN_MEMORY =
      (int) Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16);

  /**
   * One file in a zip, including where its data lies and how the data is compressed.
   *
   * @param name the path in the zip, with {@code /} between its elements
   * @param size the uncompressed size in bytes
   * @param start the position in the zip of the first compressed byte
   * @param method the zip format's number for the compression method
   * @param crc the CRC-32 checksum of the uncompressed bytes
   */
  public record Entry(
      String name,
      long size,
      long start,
      long compressedSize,
      int method,
      boolean encrypted,
      long crc) {}

  /**
   * Opens a zip by copying {@code input} to memory or to a temporary file, and then reading the
   * zip's list of files. Does not decompress any file, and does not close {@code input}.
   *
   * @throws ZipReadException if the input is not a valid zip, or exceeds {@code limits}
   */
  public static ZipArchive read(InputStream input, ZipLimits limits) throws IOException {
    return read(input, limits, MAX_BYTES_IN_MEMORY);
  }

  static ZipArchive read(InputStream input, ZipLimits limits, int maxBytesInMemory)
      throws IOException {
    SpooledInput bytes = SpooledInput.copyOf(requireZipSignature(input), limits, maxBytesInMemory);
    try {
      List<Entry> entries = new CentralDirectory(bytes).readEntries();
      limits.checkUncompressedSize(entries, bytes.size);
      return new ZipArchive(bytes, List.copyOf(entries));
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private static InputStream requireZipSignature(InputStream input) throws IOException {
    PushbackInputStream pushback = new PushbackInputStream(input, SIGNATURE.length);
    if (!Arrays.equals(pushback.readNBytes(SIGNATURE.length), SIGNATURE)) {
      throw new ZipReadException(ZipReadException.Kind.NOT_A_ZIP, "this is not a zip");
    }
    pushback.unread(SIGNATURE);
    return pushback;
  }

  /**
   * Returns an entry to write to a zip. Its time is fixed, so that the same files always give the
   * same bytes.
   */
  public static ZipEntry entryWithFixedTime(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    return entry;
  }

  /**
   * Opens the decompressed content of {@code entry}. The stream verifies the checksum when the last
   * byte is read.
   */
  public InputStream open(Entry entry) throws ZipReadException {
    return new EntryInputStream(bytes, entry);
  }

  /**
   * Reads all of {@code entry}, and throws a {@link ZipReadException} if it is damaged. After a
   * parse error, a caller can use this to find out whether damage was the real cause.
   */
  public void verify(Entry entry) throws IOException {
    try (InputStream content = open(entry)) {
      content.transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
