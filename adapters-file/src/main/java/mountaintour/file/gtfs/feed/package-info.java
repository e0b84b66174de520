/** What a feed's files say: its routes, services, stops and trips. Start at {@code Feed}. */
@NullMarked
package mountaintour.file.gtfs.feed;

import org.jspecify.annotations.NullMarked;
