/**
 * Implements the job store on the file system, where a batch keeps its results and its log in an
 * output folder. Start at {@code FolderBatch}, which creates a {@code FileJob} for each input file.
 */
@NullMarked
package mountaintour.file.job;

import org.jspecify.annotations.NullMarked;
