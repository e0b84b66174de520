/**
 * Reads the routes, calendar, stops and trips of a GTFS feed into memory. Start reading at {@code
 * Feed}. A faulty row does not stop the reading: it becomes a {@code Fault}, which the {@code
 * selection} package judges once it is known which trips are used.
 */
@NullMarked
package mountaintour.file.gtfs.feed;

import org.jspecify.annotations.NullMarked;
