package mountaintour.application.service.read;

import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.port.out.TimetableReader;

/** A draft whose case will carry the warnings that were heard while it was read. */
record WarnedDraft(TimetableReader.Draft draft, List<Note> warnings)
    implements TimetableReader.Draft {
  @Override
  public int tours() {
    return draft.tours();
  }

  @Override
  public List<Note> notes() {
    return draft.notes();
  }

  @Override
  public Case build() throws InputException {
    Case built = draft.build();
    List<Note> all =
        Stream.concat(built.warnings().stream(), warnings.stream()).distinct().toList();
    return new Case(
        built.number(), built.timetable(), built.unit(), built.names(), built.numbered(), all);
  }
}
