/**
 * Finds the input files of a batch from the files, folders and list files that the user named.
 * Start at {@code InputFinder}.
 */
@NullMarked
package mountaintour.file.job.input;

import org.jspecify.annotations.NullMarked;
