package mountaintour.application;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Map;
import java.util.Objects;

/**
 * Builds the user's error messages for I/O errors, bugs and other failures that are not caused by
 * bad input.
 */
public final class Failures {
  /**
   * The message for the user when the JVM runs out of heap. It has no final full stop, so that a
   * caller can append how to raise the heap.
   */
  public static final String OUT_OF_MEMORY = "out of memory. Raise the heap";

  private Failures() {}

  /**
   * Returns a message that explains an I/O failure. If the exception's own message is only a path,
   * this method appends what went wrong, as in {@code 1.in: permission denied}.
   */
  public static String reason(IOException e) {
    String message = Objects.requireNonNullElse(e.getMessage(), "reading or writing failed");
    return e instanceof FileSystemException failure && failure.getReason() == null
        ? message + ": " + describe(failure)
        : message;
  }

  /**
   * Returns a message that reports an unexpected exception as an internal error. The message names
   * the first class in the stack trace that is not part of the JDK, so the user can see whether a
   * plug-in is to blame.
   */
  public static String internal(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!isJdkFrame(frame)) {
        return "internal error in " + frame.getClassName() + ": " + failure;
      }
    }
    return "internal error: " + failure;
  }

  private static boolean isJdkFrame(StackTraceElement frame) {
    return frame.getModuleName() != null
        && ModuleFinder.ofSystem().find(frame.getModuleName()).isPresent();
  }

  private static String describe(FileSystemException failure) {
    return Map.of(
            NoSuchFileException.class, "no such file or folder",
            AccessDeniedException.class, "permission denied",
            FileAlreadyExistsException.class, "a file is in the way",
            NotDirectoryException.class, "not a folder",
            DirectoryNotEmptyException.class, "the folder is not empty",
            FileSystemLoopException.class, "links lead in a circle")
        .getOrDefault(failure.getClass(), "the file system refused");
  }
}
