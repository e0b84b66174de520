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
 * Converts between paths and text, and derives related file names, such as {@code a.out} from
 * {@code a.in}.
 *
 * <p>Names are treated as UTF-8 whatever the locale. The JDK's own conversions lose every non-ASCII
 * character under {@code LC_ALL=C}. This class avoids the loss by converting through file URIs,
 * which preserve a name's bytes.
 */
public final class FileNames {
  private FileNames() {}

  /** Returns {@code path} as text, with slashes between its elements. */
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

  /**
   * Returns the path that {@code text} names, even if the locale cannot encode its characters.
   *
   * @throws IOException if {@code text} is not a valid path on {@code fileSystem}
   */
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
      Path path = Path.of(text.startsWith("/") ? "/" : "");
      for (String name : text.split("/+", 0)) {
        String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
        path = path.resolve(isAscii(name) ? Path.of(name) : fromUri(encoded));
      }
      return path;
    }
  }

  /**
   * Returns the file name's extension in lower case and without the dot, or the empty string if it
   * has none.
   */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns {@code path} with its extension, if any, replaced by {@code extension}. */
  public static Path withExtension(Path path, String extension) {
    return withChangedName(path, name -> stem(name) + "." + extension);
  }

  /**
   * Returns {@code path} with {@code suffix} appended to its whole file name, as in {@code
   * a.csv.bak}.
   */
  public static Path withSuffix(Path path, String suffix) {
    return withChangedName(path, name -> name + suffix);
  }

  /**
   * Returns a path that does not exist yet, made by appending {@code suffix} and, if necessary, a
   * number to {@code file}. For example, it tries {@code a.bak}, then {@code a.bak2}, then {@code
   * a.bak3}.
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

  /**
   * Returns the paths where a file of expected answers for {@code input} may be, such as {@code
   * a.ans} for {@code a.in}. The most likely path comes first.
   */
  public static List<Path> expectedAnswerPaths(Path input) {
    boolean isFolder = Files.isDirectory(input);
    return Stream.of("ans", "out", "ANS", "OUT")
        .map(type -> isFolder ? withSuffix(input, "." + type) : withExtension(input, type))
        .toList();
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  private static Path fromUri(String encodedName) {
    return Objects.requireNonNull(Path.of(URI.create("file:///" + encodedName)).getFileName());
  }

  /**
   * Returns whether {@code text}, which came from {@code path.toString()}, is certain to be the
   * path's true name. On Unix, the JDK may garble non-ASCII characters if the locale is not UTF-8.
   */
  private static boolean isDecodedCorrectly(Path path, String text) {
    return !hasByteNames(path.getFileSystem()) || (isAscii(text) && text.indexOf('?') < 0);
  }

  /**
   * Returns whether {@code fileSystem} stores file names as raw bytes, as Unix does, rather than as
   * text. The JDK converts such names to text using the locale's encoding.
   */
  private static boolean hasByteNames(FileSystem fileSystem) {
    return fileSystem.equals(FileSystems.getDefault()) && fileSystem.getSeparator().equals("/");
  }

  private static boolean isAscii(String text) {
    return text.length() == text.getBytes(UTF_8).length;
  }
}
