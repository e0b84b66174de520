/**
 * Facts that writers show, computed in one place: block ids, the number of vehicles in use, and
 * what the {@code inspect} command reports. The package also has the summary of an error and the
 * reports of progress that the command line shows. Only {@code BlockIds} is part of the supported
 * API.
 */
@NullMarked
package mountaintour.application.report;

import org.jspecify.annotations.NullMarked;
