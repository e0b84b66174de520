/**
 * The view classes that route pages and fleet pages share: summaries, moves, bars, colours and
 * legends. Start at {@code CaseSummary} or {@code MoveView}.
 */
@NullMarked
package mountaintour.file.html.common;

import org.jspecify.annotations.NullMarked;
