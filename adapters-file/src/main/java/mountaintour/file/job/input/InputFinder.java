package mountaintour.file.job.input;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.file.gtfs.files.FeedFolder;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.text.Decoding;

/**
 * Finds the input files of a batch from the command-line arguments. An argument is a file, a folder
 * to search, or {@code @} followed by a file that lists paths. Each input is returned once, in
 * natural order, so {@code 2.in} comes before {@code 10.in}.
 */
public final class InputFinder {
  private final Set<String> extensions;
  private final Path output;
  private final Predicate<Path> isSummary;
  private final Map<Path, BatchInput> inputs = new HashMap<>();
  private final Map<Path, Path> realFolders = new HashMap<>();

  private final List<Path> passedOver = new ArrayList<>();

  /**
   * The files that a search for a batch's inputs found.
   *
   * @param inputs the files to solve
   * @param passedOver the files and unzipped GTFS feeds that were ignored because they are not in a
   *     format being searched for
   */
  public record SearchResult(List<BatchInput> inputs, List<Path> passedOver) {}

  private InputFinder(Set<String> extensions, Path output, Predicate<Path> isSummary) {
    this.isSummary = isSummary;
    this.extensions = extensions;
    this.output = output;
  }

  /**
   * Finds the inputs that the command-line arguments refer to.
   *
   * @param extensions the extensions of the files to take from folders
   * @param output the output folder, which is not searched
   * @param isSummary tells whether a file is the summary of an earlier batch
   */
  public static SearchResult find(
      List<String> arguments, Set<String> extensions, Path output, Predicate<Path> isSummary)
      throws IOException {
    FileSystem fileSystem = output.getFileSystem();
    InputFinder finder = new InputFinder(extensions, output, isSummary);
    for (String argument : arguments) {
      boolean list = argument.startsWith("@") && !isExistingPath(fileSystem, argument);
      for (String name :
          list
              ? readListFile(FileNames.toPath(fileSystem, argument.substring(1)))
              : List.of(argument)) {
        finder.add(FileNames.toPath(fileSystem, name));
      }
    }
    List<BatchInput> sorted = new ArrayList<>(finder.inputs.values());
    sorted.sort(Comparator.comparing(BatchInput::name, NaturalOrder::compare));
    finder.passedOver.sort(Comparator.comparing(FileNames::toText, NaturalOrder::compare));
    return new SearchResult(sorted, finder.passedOver);
  }

  private static boolean isExistingPath(FileSystem fileSystem, String text) {
    try {
      return Files.exists(FileNames.toPath(fileSystem, text));
    } catch (IOException e) {
      return false; // not a valid path, such as @C:\list.txt on Windows
    }
  }

  /**
   * Reads the paths in a list file, one on each line. Strips surrounding quotes, which Windows adds
   * to a copied path.
   */
  private static List<String> readListFile(Path list) throws IOException {
    if (Files.isDirectory(list)) {
      throw new IOException(
          FileNames.toText(list) + ": this is a folder, not a list of files. Leave out the @");
    }
    List<String> names = new ArrayList<>();
    try (InputStream bytes = Files.newInputStream(list)) {
      BufferedReader lines = Decoding.reader(bytes, Optional.empty());
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String name = line.trim();
        boolean exists = isExistingPath(list.getFileSystem(), name);
        names.add(exists ? name : name.replaceFirst("^\"(.*)\"$", "$1"));
      }
    }
    names.removeIf(String::isEmpty);
    return names;
  }

  /**
   * Adds a file that the user named, or the inputs in a folder that the user named. If the folder
   * holds no input of the formats being searched for, the GTFS feeds in it are added instead. The
   * folder may itself be an unzipped feed.
   */
  private void add(Path given) throws IOException {
    if (!Files.isDirectory(given)) {
      add(given, given, /* foundBySearch= */ false);
      return;
    }
    int firstPassedOver = passedOver.size();
    boolean holdsNothingElse = !searchFolder(given);
    if (InputPaths.isFeedFolder(given)) {
      if (holdsNothingElse || isInput(given)) {
        add(given, given, /* foundBySearch= */ false);
      } else {
        passedOver.add(given);
      }
    } else if (holdsNothingElse) {
      List<Path> others = passedOver.subList(firstPassedOver, passedOver.size());
      List<Path> feeds =
          others.stream()
              .filter(path -> InputPaths.extension(path).equals(FeedFolder.EXTENSION))
              .toList();
      for (Path feed : feeds) {
        add(feed, given, /* foundBySearch= */ true);
      }
      others.removeAll(new HashSet<>(feeds));
    }
  }

  /**
   * Adds the inputs in a folder and its subfolders, and returns whether there were any, apart from
   * summaries. Each folder is visited once, however many symbolic links lead to it. Symbolic links
   * are followed last, so a file that can also be reached without a link is listed under that path.
   */
  private boolean searchFolder(Path given) throws IOException {
    boolean hasInputs = false;
    Set<Path> visited = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(given));
    while (!folders.isEmpty()) {
      Path folder = folders.removeFirst();
      for (Path entry :
          visited.add(folder.toRealPath()) ? listEntries(folder, given) : List.<Path>of()) {
        if (isInput(entry)) {
          add(entry, given, /* foundBySearch= */ true);
          hasInputs = hasInputs || !isSummary.test(entry);
        } else if (!Files.isDirectory(entry) || InputPaths.isFeedFolder(entry)) {
          passedOver.add(entry);
        }
        if (Files.isDirectory(entry) && !isOutputFolder(entry)) {
          if (Files.isSymbolicLink(entry)) {
            folders.addLast(entry);
          } else {
            folders.addFirst(entry);
          }
        }
      }
    }
    return hasInputs;
  }

  /**
   * Returns the entries of {@code folder} in sorted order, without hidden files. If the folder
   * cannot be listed, the folder itself is added as an input. That input then fails with its own
   * error message, while the rest of the batch continues.
   *
   * @param given the folder that the user named, where the search began
   */
  private List<Path> listEntries(Path folder, Path given) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing =
        Files.newDirectoryStream(folder, path -> !isHidden(path))) {
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      add(folder, given, /* foundBySearch= */ true);
    }
    Collections.sort(entries);
    return entries;
  }

  private boolean isInput(Path entry) {
    return (!Files.isDirectory(entry) || InputPaths.isFeedFolder(entry))
        && extensions.contains(InputPaths.extension(entry));
  }

  private void add(Path file, Path given, boolean foundBySearch) throws IOException {
    Path absolute = Files.isDirectory(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = requireNonNullElse(absolute.getParent(), absolute);
    if (!realFolders.containsKey(folder)) {
      realFolders.put(folder, Files.exists(folder) ? folder.toRealPath() : folder.normalize());
    }
    // On a file system that ignores letter case, the user may have typed the name in another case.
    boolean asTyped = foundBySearch || !Files.isRegularFile(absolute, LinkOption.NOFOLLOW_LINKS);
    Path name =
        requireNonNullElse((asTyped ? absolute : absolute.toRealPath()).getFileName(), absolute);
    Path path = realFolders.get(folder).resolve(name);
    Path relativePath = file.equals(given) ? name : given.relativize(file);
    inputs.putIfAbsent(
        path, new BatchInput(FileNames.toText(file), path, relativePath, foundBySearch));
  }

  private boolean isOutputFolder(Path folder) throws IOException {
    return Files.exists(output) && Files.isSameFile(folder, output);
  }

  /**
   * Returns whether a file is hidden: its name starts with a dot, or with {@code ~$} like the lock
   * file that Excel creates for an open workbook.
   */
  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.startsWith("~$");
  }
}
