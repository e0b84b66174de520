/** What every adapter of an outgoing port must do. Extend these from the test jar. */
@NullMarked
package mountaintour.application.contract;

import org.jspecify.annotations.NullMarked;
