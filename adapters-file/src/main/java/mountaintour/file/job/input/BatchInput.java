package mountaintour.file.job.input;

import java.nio.file.Path;

/**
 * A file that a batch was given or found.
 *
 * @param name the path as the user would write it
 * @param path the same, absolute, with no links among its folders
 * @param relativePath the path below the folder given, which its result mirrors
 * @param foundBySearch whether it turned up in a folder rather than being named
 */
public record BatchInput(String name, Path path, Path relativePath, boolean foundBySearch) {}
