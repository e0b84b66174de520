/**
 * What a feed's files say: its routes, services, stops and trips. Start at {@code Feed}. A faulty
 * row stops nothing here: {@code Faults} keeps it until the trips are chosen.
 */
@NullMarked
package mountaintour.file.gtfs.feed;

import org.jspecify.annotations.NullMarked;
