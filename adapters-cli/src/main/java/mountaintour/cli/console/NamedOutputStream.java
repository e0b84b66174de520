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

/** A stream whose failures name it, and which tells a closed pipe from other failures. */
public final class NamedOutputStream extends OutputStream {
  private final OutputStream target;
  private final String name;

  /** Whoever read the output has gone, as {@code head} does once it has enough. */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** Writes a file's content. */
  public interface ContentWriter {
    /** Tells whether what it wrote is worth keeping. */
    boolean writeTo(OutputStream output) throws IOException;
  }

  NamedOutputStream(OutputStream target, String name) {
    this.target = target;
    this.name = name;
  }

  /**
   * Writes to a file, whole or not at all; or straight to standard output, a device or a named
   * pipe, which cannot be replaced.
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

  /** Only the message tells, and it is in the user's language; so break a pipe and compare. */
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
