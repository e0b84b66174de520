/**
 * Abstract JUnit tests that specify what every implementation of an outgoing port must do. They are
 * published in the application's test jar. To test your own reader, writer or job store, extend the
 * matching class.
 */
@NullMarked
package mountaintour.application.contract;

import org.jspecify.annotations.NullMarked;
