/**
 * What the formats for people share: moves and fleets put into words. Not part of the supported
 * API.
 */
@NullMarked
package mountaintour.file.words;

import org.jspecify.annotations.NullMarked;
