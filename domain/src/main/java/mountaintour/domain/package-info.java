/**
 * Repeating timetables and the fastest route that takes each of their tours once. Camps and tours
 * are numbered from 0, and times are in whatever unit the period is.
 */
@NullMarked
package mountaintour.domain;

import org.jspecify.annotations.NullMarked;
