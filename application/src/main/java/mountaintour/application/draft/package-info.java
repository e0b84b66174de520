/**
 * What a reader found, before any question is applied to it. Start at {@code TimetableDraft}.
 * {@code Brief} is the little that a reader is told of the question. Plug-ins reach this package
 * through {@code NamedTours}.
 */
@NullMarked
package mountaintour.application.draft;

import org.jspecify.annotations.NullMarked;
