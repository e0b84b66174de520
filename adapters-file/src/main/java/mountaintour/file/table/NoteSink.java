package mountaintour.file.table;

import java.io.IOException;
import mountaintour.application.Note;

/** Receives the notes and warnings that reading a table produces. */
public interface NoteSink {
  void accept(Note note) throws IOException;
}
