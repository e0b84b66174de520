package mountaintour.file.job.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.text.Decoding;

/** Turns files, folders and {@code @list} files into inputs: each once, in natural order. */
public final class InputFinder {
  private final Set<String> extensions;
  private final Path output;
  private final Map<Path, Input> inputs = new HashMap<>();
  private final Map<Path, Path> realFolders = new HashMap<>();

  private final List<Path> passedOver = new ArrayList<>();

  /**
   * What a search came across.
   *
   * @param passedOver the other files in the folders searched, and any feeds' folders among them
   */
  public record Found(List<Input> inputs, List<Path> passedOver) {}

  private InputFinder(Set<String> extensions, Path output) {
    this.extensions = extensions;
    this.output = output;
  }

  public static Found find(List<String> arguments, Set<String> extensions, Path output)
      throws IOException {
    FileSystem files = output.getFileSystem();
    InputFinder finder = new InputFinder(extensions, output);
    for (String argument : arguments) {
      boolean list = argument.startsWith("@") && !isAFileName(files, argument);
      for (String name :
          list ? lines(FileNames.path(files, argument.substring(1))) : List.of(argument)) {
        finder.add(FileNames.path(files, name));
      }
    }
    List<Input> sorted = new ArrayList<>(finder.inputs.values());
    sorted.sort(Comparator.comparing(Input::name, NaturalOrder::compare));
    finder.passedOver.sort(Comparator.comparing(FileNames::text, NaturalOrder::compare));
    return new Found(sorted, finder.passedOver);
  }

  private static boolean isAFileName(FileSystem files, String text) {
    try {
      return Files.exists(FileNames.path(files, text));
    } catch (IOException e) {
      return false; // such as @C:\list.txt on Windows
    }
  }

  /** Windows puts quotes round a path that it copies. */
  private static List<String> lines(Path list) throws IOException {
    if (Files.isDirectory(list)) {
      throw new IOException(
          FileNames.text(list) + ": a folder, not a list of files; leave out the @");
    }
    try (InputStream bytes = Files.newInputStream(list)) {
      return Decoding.reader(bytes, Optional.empty())
          .lines()
          .map(String::trim)
          .map(
              line ->
                  isAFileName(list.getFileSystem(), line)
                      ? line
                      : line.replaceFirst("^\"(.*)\"$", "$1"))
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A GTFS feed's own folder is an input if feeds are searched for, or nothing else is in it. */
  private void add(Path given) throws IOException {
    if (!Files.isDirectory(given)) {
      add(given, given, /* found= */ false);
      return;
    }
    int others = search(given);
    if (InputPaths.isFeedFolder(given)) {
      if (others == 0 || isInput(given)) {
        add(given, given, /* found= */ false);
      } else {
        passedOver.add(given);
      }
    }
  }

  /**
   * Adds the inputs below a folder, and counts them. It enters each folder once, however many links
   * lead there, and follows links last, so that a file keeps its own path where it has one.
   */
  private int search(Path given) throws IOException {
    int count = 0;
    Set<Path> entered = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(given));
    while (!folders.isEmpty()) {
      Path folder = folders.removeFirst();
      for (Path entry :
          entered.add(folder.toRealPath()) ? entries(folder, given) : List.<Path>of()) {
        if (isInput(entry)) {
          add(entry, given, /* found= */ true);
          count++;
        } else if (!Files.isDirectory(entry) || InputPaths.isFeedFolder(entry)) {
          passedOver.add(entry);
        }
        if (Files.isDirectory(entry) && !isOutput(entry)) {
          if (Files.isSymbolicLink(entry)) {
            folders.addLast(entry);
          } else {
            folders.addFirst(entry);
          }
        }
      }
    }
    return count;
  }

  /**
   * A folder that cannot be listed becomes an input, so that it fails by name and stops no other.
   */
  private List<Path> entries(Path folder, Path given) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing =
        Files.newDirectoryStream(folder, path -> !isHidden(path))) {
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      add(folder, given, /* found= */ true);
    }
    Collections.sort(entries);
    return entries;
  }

  private boolean isInput(Path entry) {
    return (!Files.isDirectory(entry) || InputPaths.isFeedFolder(entry))
        && extensions.contains(InputPaths.extension(entry));
  }

  private void add(Path file, Path given, boolean found) throws IOException {
    Path absolute = Files.isDirectory(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNullElse(absolute.getParent(), absolute);
    if (!realFolders.containsKey(folder)) {
      realFolders.put(folder, Files.exists(folder) ? folder.toRealPath() : folder.normalize());
    }
    // Where letter case does not matter, the user may have spelled the name in another way.
    boolean asTyped = found || !Files.isRegularFile(absolute, LinkOption.NOFOLLOW_LINKS);
    Path name =
        Objects.requireNonNullElse(
            (asTyped ? absolute : absolute.toRealPath()).getFileName(), absolute);
    Path path = realFolders.get(folder).resolve(name);
    Path below = file.equals(given) ? name : given.relativize(file);
    inputs.putIfAbsent(path, new Input(FileNames.text(file), path, below, found));
  }

  private boolean isOutput(Path folder) throws IOException {
    return Files.exists(output) && Files.isSameFile(folder, output);
  }

  /** Excel hides the lock file of an open workbook, whose name begins with {@code ~$}. */
  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.startsWith("~$");
  }
}
