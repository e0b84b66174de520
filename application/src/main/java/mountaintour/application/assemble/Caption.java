package mountaintour.application.assemble;

import java.util.StringJoiner;
import mountaintour.application.Names;
import mountaintour.application.Question;
import mountaintour.application.draft.Description;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;

/** Says what was chosen of the input and assumed about it; see {@link Names#caption}. */
final class Caption {
  private Caption() {}

  static String of(
      TimetableDraft draft, Question question, Parts parts, EmptyRunsByName runs, TurnRules turns) {
    StringJoiner sentences = new StringJoiner(" ").add(chosen(draft, question));
    if (question.isFleet() && Parts.isNone(question.per().orElse(""))) {
      sentences.add("All tours share one fleet.");
    } else if (parts.sharedTag().isPresent()
        && !parts.areBy(Tag.PART)
        && (question.per().isPresent() || parts.count() > 1)) {
      sentences.add("Each " + Parts.word(parts.sharedTag().get()) + " has its own fleet.");
    }
    if (question.within().isPresent() && draft.stops().hasPositions()) {
      int metres = question.within().getAsInt();
      sentences.add(
          metres == 0
              ? "Nearby terminals are not joined."
              : "Terminals within " + metres + " m are one camp.");
    }
    if (runs.areAllowed()) {
      sentences.add("Empty runs go " + runs.inWords() + ".");
    }
    return sentences.add(turns.inWords()).toString().strip();
  }

  private static String chosen(TimetableDraft draft, Question question) {
    Description input = draft.description();
    if (input.service().isEmpty()) {
      return input.caption();
    }
    String repeated = draft.isWeekly() ? "repeated weekly" : "repeated daily";
    return "The service of "
        + input.service()
        + ", "
        + (question.isOnce() ? "taken once" : repeated)
        + (input.caption().isEmpty() ? "" : "; " + input.caption())
        + ".";
  }
}
