package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.ReadUseCase;

/**
 * Reads all timetables of an input without solving them, and throws an exception if the input has
 * any error.
 */
public record ReadService(ReaderRegistry readers) implements ReadUseCase {

  @Override
  public List<Case> read(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {

    List<Case> cases = new ArrayList<>();
    CaseCollector collector =
        new CaseCollector(options.question(), cases::add, notes, detail -> {});
    readers.read(input, options, collector);
    if (!collector.problems().isEmpty()) {
      throw new InputException(collector.problems());
    }
    return List.copyOf(cases);
  }
}
