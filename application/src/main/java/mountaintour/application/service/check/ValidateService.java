package mountaintour.application.service.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.service.read.CaseCollector;
import mountaintour.application.service.read.ReaderRegistry;

/**
 * Validates an input by building each of its timetables and collecting the problems, without
 * solving any of them.
 */
public record ValidateService(ReaderRegistry readers) implements ValidateUseCase {

  @Override
  public Report validate(InputStream input, ReadOptions options) throws IOException {
    return validate(input, options, note -> {});
  }

  @Override
  public Report validate(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException {
    AtomicInteger validCaseCount = new AtomicInteger();
    CaseCollector collector =
        new CaseCollector(
            options.question(), valid -> validCaseCount.incrementAndGet(), notes, notes);
    readers.read(input, options, collector);
    return new Report(validCaseCount.get(), collector.problems());
  }
}
