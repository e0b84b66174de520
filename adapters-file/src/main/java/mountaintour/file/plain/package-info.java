/**
 * The plain-text output formats. Start at {@code TotalSink} for the {@code text} format, or {@code
 * ItinerarySink} for the {@code itinerary} format.
 */
@NullMarked
package mountaintour.file.plain;

import org.jspecify.annotations.NullMarked;
