package mountaintour.application.assemble;

import java.util.Set;
import mountaintour.application.Question;
import mountaintour.application.Selection;
import mountaintour.application.port.out.TimetableReader;

/**
 * A draft that can take the whole question. A reader's options hold only a part of it, so the use
 * cases give it to such a draft as they get it from the reader.
 */
public interface Askable {
  /**
   * The same facts under this question. Whatever the draft's own options say still holds, since a
   * reader may have changed them on purpose.
   *
   * @param readersChoices see {@link TimetableReader#choices}
   */
  TimetableReader.Draft asking(Question question, Set<Selection.Choice> readersChoices);
}
