package mountaintour.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * A status line on the terminal that shows that the program is still working. The line appears once
 * nothing has been printed for two seconds. Anything printed through {@link #streams} erases the
 * line first.
 */
public final class ProgressLine implements AutoCloseable, Runnable {
  public static final String ERASE = "\r\u001b[K";
  private static final long QUIET_MILLIS = 2000;
  private static final long REDRAW_MILLIS = 250;

  private final PrintStream terminal;
  private final StandardStreams streams;
  private final boolean isActive;
  private final long startNanos = System.nanoTime();
  private long bytesRead;
  private String stage = ""; // empty while the input is being read
  private long lastOutputMillis;
  private boolean isShown;
  private boolean isClosed;

  ProgressLine(StandardStreams original, boolean isActive) {
    this.isActive = isActive;
    terminal = original.err();
    streams =
        isActive
            ? new StandardStreams(
                original.in(),
                new ErasingOutputStream(original.out()),
                new PrintStream(new ErasingOutputStream(terminal), true, UTF_8),
                original.stdinIsTerminal(),
                true)
            : original;
  }

  /**
   * Starts a progress line on standard error. The line stays hidden if standard error is not a
   * terminal. It also stays hidden if one of the {@code inputs} is standard input and the user is
   * typing that input on the terminal.
   */
  static ProgressLine start(StandardStreams streams, String... inputs) {
    boolean isUserTyping =
        streams.stdinIsTerminal() && List.of(inputs).contains(StandardStreams.STANDARD);
    ProgressLine progress = new ProgressLine(streams, streams.stderrIsTerminal() && !isUserTyping);
    if (progress.isActive) {
      Thread ticker = new Thread(progress);
      ticker.setDaemon(true);
      ticker.start();
    }
    return progress;
  }

  StandardStreams streams() {
    return streams;
  }

  /** Opens {@code file}, and counts the bytes read from it for display in the progress line. */
  InputStream open(String file) throws IOException {
    return isActive ? new CountingInputStream(streams.open(file)) : streams.open(file);
  }

  @Override
  public synchronized void run() {
    try {
      while (!isClosed) {
        showAt(elapsedMillis());
        wait(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sets what the line says from now on, such as {@code solving case 2 of 7}. */
  synchronized void showStage(String text) {
    stage = text;
  }

  synchronized void showAt(long millis) {
    if (millis - lastOutputMillis >= QUIET_MILLIS) {
      String text = stage.isEmpty() ? "reading, " + bytesRead / 1_000_000 + " MB so far" : stage;
      terminal.print(ERASE + "mountain-tour: " + text + " (" + millis / 1000 + " s)");
      isShown = true;
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    erase();
  }

  private synchronized void erase() {
    lastOutputMillis = elapsedMillis();
    if (isShown) {
      terminal.print(ERASE);
      isShown = false;
    }
  }

  private synchronized void recordRead(int bytes) {
    bytesRead += Math.max(bytes, 0);
    stage = bytes < 0 ? "solving" : "";
  }

  private long elapsedMillis() {
    return (System.nanoTime() - startNanos) / 1_000_000;
  }

  /** An output stream that erases the progress line before it writes a block of bytes. */
  private final class ErasingOutputStream extends FilterOutputStream {
    ErasingOutputStream(OutputStream target) {
      super(target);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      erase();
      out.write(bytes, offset, length);
    }
  }

  /**
   * An input stream that counts the bytes read, so that the progress line can show how much of the
   * input has been read.
   */
  private final class CountingInputStream extends FilterInputStream {
    CountingInputStream(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      recordRead(count);
      return count;
    }
  }
}
