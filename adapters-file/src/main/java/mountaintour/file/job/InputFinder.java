package mountaintour.file.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mountaintour.file.text.Decoding;

/** Turns files, folders and {@code @list} files into inputs: each once, in natural order. */
final class InputFinder {
  private final Set<String> extensions;
  private final Path output;
  private final Map<Path, Input> inputs = new HashMap<>();
  private final Map<Path, Path> realFolders = new HashMap<>();

  private InputFinder(Set<String> extensions, Path output) {
    this.extensions = extensions;
    this.output = output;
  }

  static List<Input> find(List<String> arguments, Set<String> extensions, Path output)
      throws IOException {
    InputFinder finder = new InputFinder(extensions, output);
    for (String argument : arguments) {
      boolean list = argument.startsWith("@") && !Files.exists(FileNames.path(argument));
      for (String name : list ? lines(FileNames.path(argument.substring(1))) : List.of(argument)) {
        finder.add(FileNames.path(name));
      }
    }
    List<Input> sorted = new ArrayList<>(finder.inputs.values());
    sorted.sort(Comparator.comparing(Input::name, NaturalOrder::compare));
    return sorted;
  }

  private static List<String> lines(Path list) throws IOException {
    try (InputStream bytes = Files.newInputStream(list)) {
      String text = new String(Decoding.utf8(bytes, Optional.empty()).readAllBytes(), UTF_8);
      return text.lines().map(String::trim).filter(line -> !line.isEmpty()).toList();
    }
  }

  /** What cannot be read is still an input, so that it fails by name and stops nothing else. */
  private void add(Path given) throws IOException {
    if (!Files.isDirectory(given)) {
      add(given, given, /* found= */ false);
      return;
    }
    Files.walkFileTree(
        given,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            boolean skip = !folder.equals(given) && (isHidden(folder) || isOutput(folder));
            return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (!isHidden(file) && extensions.contains(FileNames.extension(file))) {
              add(file, given, /* found= */ true);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (file.equals(given) || !(isHidden(file) || e instanceof FileSystemLoopException)) {
              add(file, given, /* found= */ true);
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void add(Path file, Path given, boolean found) throws IOException {
    Path absolute = file.toAbsolutePath();
    Path folder = Objects.requireNonNull(absolute.getParent());
    if (!realFolders.containsKey(folder)) {
      realFolders.put(folder, Files.exists(folder) ? folder.toRealPath() : folder.normalize());
    }
    Path name = Objects.requireNonNull(absolute.getFileName());
    Path path = realFolders.get(folder).resolve(name);
    Path below = file.equals(given) ? name : given.relativize(file);
    inputs.putIfAbsent(path, new Input(FileNames.text(file), path, below, found));
  }

  private boolean isOutput(Path folder) throws IOException {
    return Files.exists(output) && Files.isSameFile(folder, output);
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
