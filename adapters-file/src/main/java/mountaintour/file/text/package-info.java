/**
 * Reads and writes text in the forms that people use. {@code Decoding} handles character encodings,
 * {@code TimeText} parses times, durations and days, and {@code Moment} formats the times in
 * results. These three types are part of the supported API.
 */
@NullMarked
package mountaintour.file.text;

import org.jspecify.annotations.NullMarked;
