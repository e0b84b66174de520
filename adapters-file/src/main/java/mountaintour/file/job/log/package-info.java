/**
 * Reads and writes the job log, in which batches record the outcome of each file. {@code JobLog} is
 * the file with its lock, and {@code LogEntry} is one line. Users keep these logs, so the format
 * must stay readable.
 */
@NullMarked
package mountaintour.file.job.log;

import org.jspecify.annotations.NullMarked;
