package mountaintour.application.service.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.draft.DayType;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A timetable from a reader, wrapped so that {@link #build} does two more things. It checks that
 * the reader did not ignore the user's empty runs, depots or turn rules. It also attaches {@code
 * warnings} to the timetable.
 *
 * @param notes the notes to report for this timetable. With {@code --all-dates} the list is empty,
 *     because all notes are reported together at the end.
 * @param dayType the dates on which this timetable runs, for use in error messages; null unless the
 *     user gave {@code --all-dates}
 */
record CheckedDraft(
    TimetableReader.Draft draft,
    Question question,
    List<Note> notes,
    Set<Note> warnings,
    @Nullable DayType dayType)
    implements TimetableReader.Draft {
  @Override
  public int tours() {
    return draft.tours();
  }

  @Override
  public Case build() throws InputException {
    Case built = buildUnchecked();
    requireRulesApplied(built.timetable());
    return built;
  }

  /**
   * Builds the timetable with its warnings, even if the reader ignored some of the user's rules.
   */
  Case buildUnchecked() throws InputException {
    try {
      Case built = draft.build();
      Set<Note> all = new LinkedHashSet<>(built.warnings());
      all.addAll(warnings);
      int number = dayType == null ? built.number() : dayType.number();
      return new Case(
          number,
          built.timetable(),
          built.unit(),
          built.names(),
          built.numbered(),
          List.copyOf(all));
    } catch (InputException e) {
      throw dayType == null ? e : dayType.prefixProblems(e);
    }
  }

  /**
   * Throws an exception if the user asked for empty runs, depots or similar fleet rules, but {@code
   * timetable} has none. This happens when a plug-in builds its own timetables and does not know of
   * those options. Without this check, the options would be silently ignored.
   */
  private void requireRulesApplied(Timetable timetable) throws InputException {
    if (!question.emptyRuns().isNone() && !timetable.allowsEmptyRuns()) {
      throw new InputException(0, "this input format does not support empty runs");
    }
    if (question.routeChangeCost().isPresent() && !timetable.objective().isHours()) {
      throw new InputException(0, "this input format does not support --objective hours");
    }
    if (question.hasFleetRules() && !timetable.hasFleetRules()) {
      throw new InputException(
          0,
          "this input format does not support running once, depots, or a transfer that is a share or a table");
    }
  }
}
