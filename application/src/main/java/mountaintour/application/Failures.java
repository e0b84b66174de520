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

/** Words for failures that are not the input's fault. */
public final class Failures {
  /** What to tell the user when the heap runs out. Whoever starts the JVM can add how. */
  public static final String OUT_OF_MEMORY = "out of memory. Raise the heap";

  private Failures() {}

  /**
   * The reason for an I/O failure. Some of the file system's give only a path as their message, and
   * get words added, as in {@code 1.in: permission denied}.
   */
  public static String reason(IOException e) {
    String message = Objects.requireNonNullElse(e.getMessage(), "reading or writing failed");
    return e instanceof FileSystemException failure && failure.getReason() == null
        ? message + ": " + describe(failure)
        : message;
  }

  /** Words for a bug. They name the class that it is in, which may be a plug-in's. */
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
