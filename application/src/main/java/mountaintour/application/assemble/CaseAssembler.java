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

/**
 * Combines the tours that were read from the input with the user's options, to build a timetable
 * that is ready to solve (a {@link Case}).
 */
final class CaseAssembler {
  private static final int MAX_LISTED_CAMPS = 6;

  private CaseAssembler() {}

  /**
   * Builds a timetable that is ready to solve from the tours in {@code draft} and the user's
   * options in {@code question}.
   *
   * @param notes receives each note and warning as soon as it arises. The user therefore sees the
   *     warnings even if this method then throws, and they may explain the error.
   * @throws InputException if the options do not fit the input, or the timetable has no route or
   *     fleet
   */
  static Case assemble(TimetableDraft draft, Question question, Consumer<Note> notes)
      throws InputException {
    if (draft.tourCount() == 0) {
      throw draft.errorAt(1, "there are no tours");
    }
    // 1. Divide the tours into parts, each of which has its own vehicles.
    Parts parts = Parts.of(draft, question);

    // 2. Join nearby stops into camps.
    Stations stations = new Stations(draft.stops());
    Camps camps = Camps.of(draft, stations, parts, question.within());

    new VehicleSharingCheck(draft, parts).notes(question, camps).forEach(notes);

    // 3. Resolve the names of places that the user typed.
    OperatingRules rules = new OperatingRules(question, camps, draft.stops());
    rules.notes().forEach(notes);
    int base =
        question.base().isPresent() ? resolveBase(camps, question.base().get()) : camps.from(0);

    // 4. Convert local times to the base's clock.
    BaseClock clock = new BaseClock(draft, camps.firstStop(base));
    clock.note().ifPresent(notes);

    // 5. Look for signs of misread input, which may explain a failure in the next step.
    PositionSanityCheck.findWarnings(draft, stations, camps).forEach(notes);
    new TourSanityCheck(draft, camps, question.isOnce())
        .warnings(parts, rules.runs())
        .forEach(notes);

    // 6. Build the timetable, or explain why there is none.
    KeptBlocks kept = new KeptBlocks(draft, question.keepsBlocks());
    Timetable timetable =
        new TimetableFactory(draft, question, parts, camps, rules, clock).build(base, kept, notes);
    Names names = new DraftNames(draft, question, parts, rules, clock, kept.ids());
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
      String problem = subject + " matches several camps. Give the full name of one of them: ";
      throw new InputException(0, problem + abbreviatedList(names, MAX_LISTED_CAMPS));
    }
    String known = abbreviatedList(camps.count(), MAX_LISTED_CAMPS, camps::quotedName);
    String hint =
        base.suggestion().map(Spelling::didYouMean).orElse("The camps are [" + known + "].");
    throw new InputException(0, subject + " is not a camp. " + hint);
  }
}
