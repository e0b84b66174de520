/** What several writers show of a fleet, worked out once. {@code BlockIds} is supported API. */
@NullMarked
package mountaintour.application.report;

import org.jspecify.annotations.NullMarked;
