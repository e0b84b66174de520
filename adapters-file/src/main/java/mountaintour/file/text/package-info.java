/** Text as people save and write it: encodings, times and durations. For any format to use. */
@NullMarked
package mountaintour.file.text;

import org.jspecify.annotations.NullMarked;
