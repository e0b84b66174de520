package mountaintour.file.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Converts between paths and text as UTF-8, whatever the locale. Under {@code LC_ALL=C} the JDK's
 * own conversions lose every letter that is not ASCII, but its file URIs keep the bytes.
 */
public final class FileNames {
  private FileNames() {}

  /** The path's names, joined by slashes. */
  public static String toText(Path path) {
    String plain = path.toString().replace(path.getFileSystem().getSeparator(), "/");
    if (isDecodedCorrectly(path, plain)) {
      return plain;
    }
    List<String> names = List.of(path.toUri().getPath().split("/", 0));
    String joined =
        String.join("/", names.subList(names.size() - path.getNameCount(), names.size()));
    return path.isAbsolute() ? "/" + joined : joined;
  }

  public static Path toPath(FileSystem fileSystem, String text) throws IOException {
    if (text.indexOf('\0') >= 0) {
      throw new IOException("a file name holds a NUL character");
    }
    try {
      return fileSystem.getPath(text);
    } catch (InvalidPathException e) {
      if (!hasByteNames(fileSystem)) {
        throw new IOException(text + ": not a file name on this system", e);
      }
      Path root = Path.of("/");
      Path path = text.startsWith("/") ? root : Path.of("");
      for (String name : text.split("/+", 0)) {
        String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
        path = path.resolve(isAscii(name) ? Path.of(name) : fromUri(encoded));
      }
      return path;
    }
  }

  /** The extension in lower case, or the empty string. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The path with this extension in place of its own. */
  public static Path withExtension(Path path, String extension) {
    return withChangedName(path, name -> stem(name) + "." + extension);
  }

  /** The path with an ending after its whole name. */
  public static Path withSuffix(Path path, String suffix) {
    return withChangedName(path, name -> name + suffix);
  }

  /**
   * A free name to keep a file under: after {@code .bak} come {@code .bak2}, {@code .bak3} and so
   * on.
   */
  public static Path findUnusedName(Path file, String suffix) {
    Path candidate = withSuffix(file, suffix);
    for (int number = 2; Files.exists(candidate, LinkOption.NOFOLLOW_LINKS); number++) {
      candidate = withSuffix(file, suffix + number);
    }
    return candidate;
  }

  private static Path withChangedName(Path path, UnaryOperator<String> change) {
    String name = String.valueOf(path.getFileName());
    if (isDecodedCorrectly(path, name)) {
      return path.resolveSibling(change.apply(name));
    }
    String[] names = path.toUri().getRawPath().split("/", 0);
    return path.resolveSibling(fromUri(change.apply(names[names.length - 1])));
  }

  /** Where an input's expected answers may be, the likeliest first. */
  public static List<Path> expectedAnswerPaths(Path input) {
    return Stream.of("ans", "out", "ANS", "OUT")
        .map(
            extension ->
                Files.isDirectory(input)
                    ? withSuffix(input, "." + extension)
                    : withExtension(input, extension))
        .toList();
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  private static Path fromUri(String encodedName) {
    return Objects.requireNonNull(Path.of(URI.create("file:///" + encodedName)).getFileName());
  }

  /** Whether the JDK's own text for a path can be trusted. */
  private static boolean isDecodedCorrectly(Path path, String text) {
    return !hasByteNames(path.getFileSystem()) || (isAscii(text) && text.indexOf('?') < 0);
  }

  /** On Unix a name is bytes, which the JDK decodes by the locale. Elsewhere it is text. */
  private static boolean hasByteNames(FileSystem fileSystem) {
    return fileSystem.equals(FileSystems.getDefault()) && fileSystem.getSeparator().equals("/");
  }

  private static boolean isAscii(String text) {
    return text.length() == text.getBytes(UTF_8).length;
  }
}
