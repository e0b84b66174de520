/**
 * Facts about a fleet that several writers show, such as block ids and the number of vehicles in
 * use, computed in one place, and the receiver for reports of progress. The classes are independent
 * of each other. Only {@code BlockIds} is part of the supported API.
 */
@NullMarked
package mountaintour.application.report;

import org.jspecify.annotations.NullMarked;
