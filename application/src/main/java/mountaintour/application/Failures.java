package mountaintour.application;

import java.io.IOException;
import java.util.Locale;

/** Words for failures that are not the input's fault. */
public final class Failures {
  /** What to tell the user when the heap runs out. Whoever starts the JVM can add how. */
  public static final String OUT_OF_MEMORY = "out of memory; raise the heap";

  private Failures() {}

  /**
   * The reason for an I/O failure. A special exception whose message only names its subject gets
   * its own name in words, as in {@code 1.in: access denied}.
   */
  public static String reason(IOException e) {
    String message = String.valueOf(e.getMessage());
    if (message.contains(": ")
        || e.getClass().getPackage().equals(IOException.class.getPackage())) {
      return message;
    }
    String kind = e.getClass().getSimpleName().replace("Exception", "");
    return message
        + ": "
        + kind.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  /** Words for a bug. They name the class that it is in, which may be a plug-in's. */
  public static String internal(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk|sun)\\..*")) {
        return "internal error in " + frame.getClassName() + ": " + failure;
      }
    }
    return "internal error: " + failure;
  }
}
