/** The use cases: what a driving adapter, such as the command line, calls. */
@NullMarked
package mountaintour.application.port.in;

import org.jspecify.annotations.NullMarked;
