package mountaintour.file.table;

import java.io.IOException;
import mountaintour.application.Note;

/** Takes what there is to say about a table. */
public interface NoteSink {
  void accept(Note note) throws IOException;
}
