package mountaintour.file.zip;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a stream that several threads can read from any position. A short stream is held in
 * memory. A long stream is held in a temporary file, which the operating system removes even if the
 * JVM is killed.
 */
final class SpooledInput implements Closeable {
  private static final int BLOCK_SIZE = 1 << 16;

  // The whole content if file is null, and otherwise empty.
  private final byte[] memory;
  private final @Nullable FileChannel file;
  final long size;

  private SpooledInput(byte[] memory, @Nullable FileChannel file, long size) {
    this.memory = memory;
    this.file = file;
    this.size = size;
  }

  static SpooledInput copyOf(InputStream input, ZipLimits limits, int maxBytesInMemory)
      throws IOException {
    byte[] start = input.readNBytes(maxBytesInMemory);
    limits.checkCompressedSize(start.length);
    if (start.length < maxBytesInMemory) {
      return new SpooledInput(start, null, start.length);
    }
    FileChannel file = openTemporaryFile();
    try {
      append(new ByteArrayInputStream(start), file, limits);
      append(input, file, limits);
      return new SpooledInput(new byte[0], file, file.size());
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static FileChannel openTemporaryFile() throws IOException {
    try {
      return FileChannel.open(
          Files.createTempFile("mountain-tour-", ".zip"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw cannotWriteCopy(e);
    }
  }

  private static void append(InputStream input, FileChannel file, ZipLimits limits)
      throws IOException {
    byte[] block = new byte[BLOCK_SIZE];
    for (int count = input.read(block); count >= 0; count = input.read(block)) {
      limits.checkCompressedSize(file.position() + count);
      try {
        Channels.newOutputStream(file).write(block, 0, count);
      } catch (IOException e) {
        throw file.isOpen() ? cannotWriteCopy(e) : e; // an interrupt closes the file
      }
    }
  }

  private static IOException cannotWriteCopy(IOException cause) {
    String format =
        "a large zip needs a temporary copy, which cannot be written in %s. Name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
    return new IOException(format.formatted(System.getProperty("java.io.tmpdir")), cause);
  }

  /**
   * Opens a stream of {@code length} bytes from position {@code start}.
   *
   * @throws ZipReadException if the range is out of bounds, since only a damaged zip refers to such
   *     a range
   */
  InputStream openRange(long start, long length) throws ZipReadException {
    if (start < 0 || length < 0 || length > size - start) {
      throw ZipReadException.damaged();
    }
    FileChannel channel = file;
    if (channel == null) {
      return new ByteArrayInputStream(memory, (int) start, (int) length);
    }
    return new BoundedArchiveInputStream(start, length) {
      @Override
      protected int read(long position, ByteBuffer target) throws IOException {
        return channel.read(target, position); // leaves the channel's own position alone
      }
    };
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
