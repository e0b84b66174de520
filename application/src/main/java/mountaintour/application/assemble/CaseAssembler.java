package mountaintour.application.assemble;

import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.Timetable;

/** Makes a case of a draft and a question. */
final class CaseAssembler {
  private CaseAssembler() {}

  /** The notes are given as far as the steps get, since they may explain a refusal. */
  static Case assemble(TimetableDraft draft, Question question, Consumer<Note> notes)
      throws InputException {
    if (draft.tourCount() == 0) {
      throw draft.errorAt(1, "there are no tours");
    }
    // 1. Put the tours in parts.
    Parts parts = Parts.of(draft, question);

    // 2. Join nearby stops into camps.
    Stations stations = new Stations(draft.stops());
    Camps camps = Camps.of(draft, stations, parts, question.within());

    new VehicleSharingCheck(draft, parts).notes(question, camps).forEach(notes);

    // 3. Resolve the names that the user typed.
    Depots depots = new Depots(camps, question, draft.stops());
    EmptyRunRules runs = new EmptyRunRules(question.emptyRuns(), depots);
    runs.notes().forEach(notes);
    TurnRules turns = new TurnRules(question, camps);
    turns.notes().forEach(notes);
    int base = Base.among(camps, question.base());

    // 4. Put the times on the base's clock.
    BaseClock clock = BaseClock.of(draft, camps.firstStop(base));
    clock.note().ifPresent(notes);

    // 5. Check the tours for signs of a misreading, which may explain a refusal in the next step.
    PositionSanityCheck.of(draft, stations, camps).forEach(notes);
    new TourSanityCheck(draft, camps).warnings(parts, runs).forEach(notes);

    // 6. Build the timetable, or explain why there is none.
    Timetable timetable =
        new TimetableFactory(draft, question, parts, camps, depots).build(base, runs, clock, notes);
    Names names =
        new DraftNames(
            draft,
            depots,
            clock,
            Caption.of(draft, question, parts, runs, turns),
            question.isFleet());
    return new Case(1, timetable, Unit.SECOND, names, /* numbered= */ false);
  }
}
