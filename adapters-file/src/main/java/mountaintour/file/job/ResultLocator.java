package mountaintour.file.job;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import mountaintour.file.job.input.BatchInput;
import mountaintour.file.path.FileNames;

/**
 * Chooses the path of each input's result within a batch's output folder.
 *
 * <p>A result has the same relative path as its input has in the folder that the user named. For
 * example, {@code batch tests} turns {@code tests/a/1.in} into {@code a/1.out}. If two inputs from
 * different folders would get the same result path, all paths are instead taken relative to the
 * deepest folder that contains every input.
 */
final class ResultLocator {
  // A file of these types often lies next to its own export or unzipped folder, which has the same
  // name.
  private static final Set<String> ARCHIVE_EXTENSIONS = Set.of("xlsx", "xlsm", "zip");

  private final List<BatchInput> inputs;
  private final OutputFolder folder;
  private final String extension;
  // The path of each input's result, relative to the output folder.
  private final Map<BatchInput, Path> resultPaths = new HashMap<>();

  private ResultLocator(List<BatchInput> inputs, OutputFolder folder, String extension) {
    this.inputs = inputs;
    this.folder = folder;
    this.extension = extension;
  }

  static List<ResultLocation> locate(
      List<BatchInput> inputs, OutputFolder folder, String extension) {
    ResultLocator locator = new ResultLocator(inputs, folder, extension);
    locator.assignResultPaths(BatchInput::relativePath);
    if (locator.findClashes().stream().anyMatch(ResultLocator::areInSeveralFolders)) {
      Optional<Path> common = commonFolder(inputs);
      locator.assignResultPaths(input -> relativize(common, input.path()));
    }
    locator.disambiguate(
        path -> ARCHIVE_EXTENSIONS.contains(FileNames.extension(path)), FileNames::extension);
    locator.disambiguate(Files::isDirectory, path -> "feed");
    return locator.toLocations();
  }

  /**
   * Chooses a result path for each input by changing the extension of the input's relative path, so
   * {@code a/1.in} becomes {@code a/1.out}. If the input is a folder, the extension is appended
   * instead. The folders {@code city.2024} and {@code city.2025} thus get different results.
   */
  private void assignResultPaths(Function<BatchInput, Path> relativePath) {
    for (BatchInput input : inputs) {
      Path path = relativePath.apply(input);
      resultPaths.put(
          input,
          Files.isDirectory(input.path())
              ? FileNames.withSuffix(path, "." + extension)
              : FileNames.withExtension(path, extension));
    }
  }

  /**
   * Gives different result names to inputs that would otherwise overwrite each other's results. For
   * example, {@code city.csv} and {@code city.xlsx} would both get {@code city.out}, so the second
   * gets {@code city.xlsx.out} instead.
   *
   * @param getsLongerName selects the inputs whose result names change
   * @param kind returns the word to insert in an input's result name, such as {@code xlsx}
   */
  private void disambiguate(Predicate<Path> getsLongerName, Function<Path, String> kind) {
    for (List<BatchInput> clash : findClashes()) {
      for (BatchInput input : clash) {
        if (getsLongerName.test(input.path())) {
          String longer = kind.apply(input.path()) + "." + extension;
          resultPaths.put(input, FileNames.withExtension(resultPath(input), longer));
        }
      }
    }
  }

  private List<ResultLocation> toLocations() {
    Map<BatchInput, String> clashingInputs = new HashMap<>();
    for (List<BatchInput> clash : findClashes()) {
      for (int i = 0; i < clash.size(); i++) {
        clashingInputs.put(clash.get(i), clash.get((i + 1) % clash.size()).name());
      }
    }
    List<ResultLocation> locations = new ArrayList<>();
    for (BatchInput input : inputs) {
      Optional<String> other = Optional.ofNullable(clashingInputs.get(input));
      locations.add(new ResultLocation(input, folder.resolve(resultPath(input)), other, folder));
    }
    return locations;
  }

  /** Returns the groups of two or more inputs that have the same result path. */
  private List<List<BatchInput>> findClashes() {
    Map<Object, List<BatchInput>> byResult =
        inputs.stream().collect(groupingBy(input -> folder.fileIdentity(resultPath(input))));
    return byResult.values().stream().filter(clash -> clash.size() > 1).toList();
  }

  private Path resultPath(BatchInput input) {
    return Objects.requireNonNull(resultPaths.get(input));
  }

  private static boolean areInSeveralFolders(List<BatchInput> inputs) {
    return inputs.stream().map(input -> input.path().getParent()).distinct().count() > 1;
  }

  /**
   * Returns the deepest folder that contains all inputs, or empty if the inputs are on different
   * drives.
   */
  private static Optional<Path> commonFolder(List<BatchInput> inputs) {
    Path common = inputs.get(0).path();
    for (BatchInput input : inputs) {
      while (common != null && !input.path().startsWith(common)) {
        common = common.getParent();
      }
    }
    return Optional.ofNullable(common);
  }

  /**
   * Returns the path of {@code input} relative to {@code common}, the folder that contains all
   * inputs. Inputs on different drives have no such folder. The drive or network share then becomes
   * a folder name, so {@code D:\data\1.in} becomes {@code D\data\1.in}.
   */
  private static Path relativize(Optional<Path> common, Path input) {
    Path root = Objects.requireNonNull(input.getRoot());
    String drive = root.toString().replaceAll("[:\\\\/]+", " ").strip().replace(' ', '-');
    return common
        .map(folder -> folder.relativize(input))
        .orElseGet(() -> input.getFileSystem().getPath(drive).resolve(root.relativize(input)));
  }
}
