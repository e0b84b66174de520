/**
 * Holds what a reader found in an input, before the user's question is applied. Start at {@code
 * TimetableDraft}. {@code ReaderHints} is the small part of the question that a built-in reader is
 * told. Plug-ins fill a draft through {@code NamedTours}.
 */
@NullMarked
package mountaintour.application.draft;

import org.jspecify.annotations.NullMarked;
