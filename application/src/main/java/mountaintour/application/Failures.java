package mountaintour.application;

import java.io.IOException;

/** Words for failures of the environment. */
public final class Failures {
  /** What to tell the user when the heap runs out. */
  public static final String OUT_OF_MEMORY =
      "out of memory; raise the heap, for example with JAVA_OPTS=-Xmx2g";

  private Failures() {}

  /** The reason for an I/O failure. Some exceptions give it only through their class's name. */
  public static String reason(IOException e) {
    String message = String.valueOf(e.getMessage());
    return switch (e.getClass().getSimpleName()) {
      case "NoSuchFileException" -> message + ": no such file or folder";
      case "AccessDeniedException" -> message + ": permission denied";
      case "FileAlreadyExistsException" -> message + ": a file is in the way";
      default -> message;
    };
  }
}
