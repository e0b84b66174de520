/** Routes as one self-contained page. */
@NullMarked
package mountaintour.file.html;

import org.jspecify.annotations.NullMarked;
