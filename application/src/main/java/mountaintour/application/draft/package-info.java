/**
 * Holds what a reader found in an input, before the user's options are applied. Start at {@code
 * TimetableDraft}. {@code ReaderHints} has the few options that a built-in reader needs to know.
 * Plug-ins fill a draft through {@code NamedTours}.
 */
@NullMarked
package mountaintour.application.draft;

import org.jspecify.annotations.NullMarked;
