/**
 * Reads zip archives within size limits, for GTFS feeds and workbooks. Start at {@code ZipArchive}.
 *
 * <p>The zip's list of files is read by hand, in {@code CentralDirectory}. Two libraries were
 * tried:
 *
 * <ul>
 *   <li>The JDK's {@code ZipFile} refuses Deflate64, and its failures differ only in their
 *       messages.
 *   <li>The {@code ZipFile} of Commons Compress loads over 400 classes, and reads the whole list
 *       before any limit can apply. With one damaged bit in the directory, it listed one of three
 *       files and reported no error.
 * </ul>
 */
@NullMarked
package mountaintour.file.zip;

import org.jspecify.annotations.NullMarked;
