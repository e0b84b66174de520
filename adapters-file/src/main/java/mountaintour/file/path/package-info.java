/**
 * Handles files by their paths, for both batch jobs and the commands. {@code InputPaths} opens an
 * input, {@code StagedFile} writes a file atomically, and {@code FileNames} converts and derives
 * file names.
 */
@NullMarked
package mountaintour.file.path;

import org.jspecify.annotations.NullMarked;
