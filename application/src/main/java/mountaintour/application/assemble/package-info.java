/**
 * Applies a question to a draft, whatever format the draft came from. Start at {@code Assembler},
 * which names the steps. Readers hand their drafts over as a {@code PendingCase}.
 */
@NullMarked
package mountaintour.application.assemble;

import org.jspecify.annotations.NullMarked;
