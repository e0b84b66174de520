/** Batch jobs on the file system. */
@NullMarked
package mountaintour.file.job;

import org.jspecify.annotations.NullMarked;
