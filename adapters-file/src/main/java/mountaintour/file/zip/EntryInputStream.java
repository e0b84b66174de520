package mountaintour.file.zip;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedChannelException;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import mountaintour.file.zip.ZipReadException.Kind;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

/**
 * Decompresses one file of a zip. Reading fails if the data does not match the size and checksum
 * that the zip lists for the file.
 */
final class EntryInputStream extends InputStream {
  private static final int STORED = 0;
  private static final int DEFLATE = 8;
  private static final int DEFLATE64 = 9;
  private static final int BUFFER_SIZE = 1 << 16;

  private final ZipArchive.Entry entry;
  private final InputStream content;
  private final CRC32 checksum = new CRC32();
  private long bytesRead;

  EntryInputStream(SpooledInput zip, ZipArchive.Entry entry) throws ZipReadException {
    this.entry = entry;
    if (entry.encrypted()) {
      throw new ZipReadException(Kind.ENCRYPTED, "the zip is encrypted");
    }
    InputStream compressed = zip.openRange(entry.start(), entry.compressedSize());
    content =
        switch (entry.method()) {
          case STORED -> compressed;
          case DEFLATE -> new InflatingStream(compressed);
          case DEFLATE64 -> Deflate64.decompress(compressed);
          default ->
              throw new ZipReadException(
                  Kind.UNKNOWN_METHOD,
                  "the zip is packed in an unusual way (method " + entry.method() + ")");
        };
  }

  @Override
  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = length == 0 ? 0 : decompress(target, offset, length);
    if (count > 0) {
      checksum.update(target, offset, count);
      bytesRead += count;
    }
    boolean ended = count < 0 || bytesRead >= entry.size();
    if (ended && (bytesRead != entry.size() || checksum.getValue() != entry.crc())) {
      throw ZipReadException.damaged();
    }
    return count;
  }

  private int decompress(byte[] target, int offset, int length) throws IOException {
    try {
      return content.read(target, offset, length);
    } catch (ClosedChannelException e) {
      throw e; // the thread was interrupted, which is no fault of the zip
    } catch (IOException | RuntimeException e) {
      throw ZipReadException.damaged();
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  /**
   * A stream that decompresses Deflate data, and frees the inflater's native memory when it is
   * closed.
   */
  private static final class InflatingStream extends InflaterInputStream {
    InflatingStream(InputStream compressed) {
      super(compressed, new Inflater(/* nowrap= */ true), BUFFER_SIZE);
    }

    @Override
    public void close() {
      inf.end();
    }
  }

  /**
   * Decompresses Deflate64, the compression method that Windows uses for large files in a zip. This
   * is a separate class so that the Commons Compress decompressor is loaded only if a zip uses that
   * method.
   */
  private static final class Deflate64 {
    static InputStream decompress(InputStream compressed) {
      return new Deflate64CompressorInputStream(new BufferedInputStream(compressed, BUFFER_SIZE));
    }
  }
}
