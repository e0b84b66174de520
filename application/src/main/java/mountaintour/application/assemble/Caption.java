package mountaintour.application.assemble;

import java.util.StringJoiner;
import mountaintour.application.Names;
import mountaintour.application.Question;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;

/** Says what was chosen of the input and assumed about it; see {@link Names#caption}. */
final class Caption {
  private Caption() {}

  static String of(
      TimetableDraft draft, Question question, Parts parts, EmptyRunRules runs, TurnRules turns) {
    StringJoiner sentences = new StringJoiner(" ").add(describeSelection(draft, question));
    if (question.isFleet() && Parts.isNone(question.per().orElse(""))) {
      sentences.add("All tours share one fleet.");
    } else if (parts.groupingTag().isPresent()
        && !parts.areGroupedBy(Tag.PART)
        && (question.per().isPresent() || parts.count() > 1)) {
      sentences.add("Each " + Parts.optionValue(parts.groupingTag().get()) + " has its own fleet.");
    }
    if (question.within().isPresent() && draft.stops().hasPositions()) {
      int metres = question.within().getAsInt();
      sentences.add(
          metres == 0
              ? "Nearby terminals are not joined."
              : "Terminals within " + metres + " m are one camp.");
    }
    if (runs.areAllowed()) {
      sentences.add("Empty runs go " + runs.describe() + ".");
    }
    return sentences.add(turns.describe()).toString().strip();
  }

  private static String describeSelection(TimetableDraft draft, Question question) {
    DraftMetadata metadata = draft.metadata();
    if (metadata.serviceDates().isEmpty()) {
      return metadata.caption();
    }
    String repeated = draft.isWeekly() ? "repeated weekly" : "repeated daily";
    return "The service of "
        + metadata.serviceDates()
        + ", "
        + (question.isOnce() ? "taken once" : repeated)
        + (metadata.caption().isEmpty() ? "" : "; " + metadata.caption())
        + ".";
  }
}
