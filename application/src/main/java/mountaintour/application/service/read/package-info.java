/**
 * Chooses the reader for an input, runs it, and hands on the timetables that it finds. Every use
 * case that reads timetables, apart from assigning blocks, goes through this package. Start at
 * {@code ReaderRegistry}.
 */
@NullMarked
package mountaintour.application.service.read;

import org.jspecify.annotations.NullMarked;
