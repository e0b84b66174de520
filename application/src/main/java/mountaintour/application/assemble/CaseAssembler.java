package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;

import java.util.List;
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
  private static final int MAX_LISTED_CAMPS = 6;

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
    OperatingRules rules = new OperatingRules(question, camps, draft.stops());
    rules.notes().forEach(notes);
    int base =
        question.base().isPresent() ? resolveBase(camps, question.base().get()) : camps.from(0);

    // 4. Put the times on the base's clock.
    BaseClock clock = new BaseClock(draft, camps.firstStop(base));
    clock.note().ifPresent(notes);

    // 5. Check the tours for signs of a misreading, which may explain a refusal in the next step.
    PositionSanityCheck.of(draft, stations, camps).forEach(notes);
    new TourSanityCheck(draft, camps).warnings(parts, rules.runs()).forEach(notes);

    // 6. Build the timetable, or explain why there is none.
    Timetable timetable =
        new TimetableFactory(draft, question, parts, camps, rules, clock).build(base, notes);
    Names names = new DraftNames(draft, question, parts, rules, clock);
    return new Case(1, timetable, Unit.SECOND, names, /* numbered= */ false);
  }

  private static int resolveBase(Camps camps, String name) throws InputException {
    PlaceResolver.Resolution base = PlaceResolver.resolve(camps, name);
    if (base.isFound()) {
      return base.firstPlace();
    }
    String subject = "the base " + quoted(name);
    if (base.isAmbiguous()) {
      List<String> names = base.candidates().stream().map(camps::quotedName).toList();
      throw new InputException(
          0,
          "%s matches several camps. Give the full name of one of them: %s"
              .formatted(subject, abbreviatedList(names, MAX_LISTED_CAMPS)));
    }
    String hint =
        base.suggestion()
            .map(camp -> "Did you mean " + quoted(camp) + "?")
            .orElse(
                "The camps are ["
                    + abbreviatedList(camps.count(), MAX_LISTED_CAMPS, camps::quotedName)
                    + "].");
    throw new InputException(0, subject + " is not a camp. " + hint);
  }
}
