package mountaintour.cli.wiring;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import mountaintour.file.job.AtomicFile;
import mountaintour.file.job.FileFailures;
import mountaintour.file.text.TimeText;

/** What the commands borrow from the file adapters, beside the use cases. */
public final class FileBridge {
  /** Writes a file's content. */
  public interface Content {
    /** Tells whether what it wrote is worth keeping. */
    boolean writeTo(OutputStream output) throws IOException;
  }

  private FileBridge() {}

  /** Replaces the file with the whole content, or leaves it as it was. */
  public static void writeAtomically(Path target, Content content) throws IOException {
    try (AtomicFile file = AtomicFile.replacing(target)) {
      if (content.writeTo(file.stream())) {
        file.commit();
      }
    }
  }

  /** Reads a time as a timetable's cells give it, with or without a day before it. */
  public static Duration timeOfWeek(String text) {
    return TimeText.timeOfWeek(text);
  }

  /** Reads a duration as a timetable's cells give it. */
  public static Duration duration(String text) {
    return TimeText.duration(text);
  }

  public static String reason(IOException e) {
    return FileFailures.reason(e);
  }
}
