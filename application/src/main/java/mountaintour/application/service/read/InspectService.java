package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.InspectUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.report.Inspection;
import mountaintour.application.report.InspectionWriter;

/**
 * Describes the timetables of an input without solving them. Each is built as a fleet's timetable
 * that runs only once, because such a timetable need not be balanced or connected.
 */
public final class InspectService implements InspectUseCase {
  private final ReaderRegistry readers;
  private final Map<String, Function<Writer, InspectionWriter>> formats;

  public InspectService(
      Map<String, TimetableReader> readers,
      Map<String, Function<Writer, InspectionWriter>> formats) {
    this.readers = new ReaderRegistry(readers);
    this.formats = formats;
  }

  @Override
  public List<Problem> inspect(
      InputStream input, ReadOptions options, String format, Writer output, Consumer<Note> notes)
      throws IOException {
    InspectionWriter writer = ReaderRegistry.findFormat(format, formats).apply(output);
    List<Note> details = new ArrayList<>();
    Inspector inspector = new Inspector(writer, notes, details);
    Question once = options.question().toBuilder().fleet(true).once(true).build();
    readers.read(input, options.withQuestion(once), inspector);
    details.forEach(notes); // the details of a refused table may explain its errors
    return List.copyOf(inspector.problems);
  }

  /** Builds and writes each timetable that the reader finds. */
  private static final class Inspector extends CollectingListener {
    private final InspectionWriter writer;
    private final List<Note> details; // those since the previous timetable

    Inspector(InspectionWriter writer, Consumer<Note> notes, List<Note> details) {
      super(notes, details::add);
      this.writer = writer;
      this.details = details;
    }

    @Override
    public void found(TimetableReader.Draft draft) throws IOException {
      draft.notes().forEach(this::note);
      try {
        // A plug-in may not support running once. That is no error, as the user did not ask for it.
        Case found =
            draft instanceof CheckedDraft checked ? checked.buildUnchecked() : draft.build();
        writer.write(new Inspection(found, List.copyOf(details)));
        details.clear();
      } catch (InputException e) {
        e.problems().forEach(this::malformed);
      }
    }
  }
}
