package mountaintour.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import mountaintour.file.path.StagedFile;

/**
 * An output stream that puts the name of its destination in error messages, and throws {@link
 * ClosedPipeException} if the destination is a closed pipe.
 */
public final class NamedOutputStream extends OutputStream {
  private final OutputStream target;
  private final String name;

  /**
   * Thrown if the program that reads the output has closed the pipe, as {@code head} does once it
   * has read enough.
   */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** A callback that produces the content of an output file. */
  public interface ContentWriter {
    /**
     * Writes the content to {@code output}.
     *
     * @return true to keep the new file, or false to discard it and leave any existing file
     *     unchanged
     */
    boolean writeTo(OutputStream output) throws IOException;
  }

  NamedOutputStream(OutputStream target, String name) {
    this.target = target;
    this.name = name;
  }

  /**
   * Writes {@code content} to {@code file}. A regular file is replaced atomically. Standard output,
   * devices and named pipes cannot be replaced, so they are written to directly.
   */
  public static void write(String file, StandardStreams streams, ContentWriter content)
      throws IOException {
    if (StandardStreams.isStandardOutput(file)) {
      content.writeTo(streams.out());
      return;
    }
    Path path = Path.of(file);
    if (StagedFile.isDevice(path)) {
      try (OutputStream device = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
        content.writeTo(new NamedOutputStream(device, file));
      }
    } else {
      try (StagedFile atomic = StagedFile.replacing(path)) {
        if (content.writeTo(new NamedOutputStream(atomic.stream(), file))) {
          atomic.commit();
        }
      }
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw isClosedPipe(e)
          ? new ClosedPipeException()
          : new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns whether {@code failure} was caused by writing to a closed pipe. Java has no exception
   * type for this error, and the message depends on the user's language. This method therefore
   * provokes the same error on a temporary pipe, and compares the two messages.
   */
  private static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException brokenPipe) {
      return Objects.equals(brokenPipe.getMessage(), failure.getMessage());
    }
    return String.valueOf(failure.getMessage()).contains("pipe");
  }
}
