package mountaintour.file.job.input;

import java.nio.file.Path;

/**
 * An input file of a batch, which the user named or a folder search found.
 *
 * @param name the path as the user would write it, for messages
 * @param path the absolute path, with symbolic links in its folders resolved
 * @param relativePath the path relative to the folder that the user named. The input's result is
 *     written at the matching path in the output folder.
 * @param foundBySearch whether the file was found in a folder rather than named by the user
 */
public record BatchInput(String name, Path path, Path relativePath, boolean foundBySearch) {}
