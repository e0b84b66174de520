package mountaintour.application.service.read;

import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.out.TimetableReader;

/**
 * A kind of day as a case of its own, with its number and the warnings that bear on it. It has no
 * notes, since {@link DayTypeNotes} says those of all kinds together.
 */
record KindDraft(PendingCase draft, DayType kind) implements TimetableReader.Draft {
  @Override
  public int tours() {
    return draft.tours();
  }

  @Override
  public Case build() throws InputException {
    List<Note> warnings =
        Stream.concat(draft.metadata().dayTypeWarnings().stream(), draft.notes().stream())
            .filter(Note::isWarning)
            .distinct()
            .toList();
    try {
      Case built = draft.build();
      return new Case(
          kind.number(),
          built.timetable(),
          built.unit(),
          built.names(),
          built.numbered(),
          warnings);
    } catch (InputException e) {
      throw kind.prefixProblems(e);
    }
  }
}
