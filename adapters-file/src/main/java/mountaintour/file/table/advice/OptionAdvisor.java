package mountaintour.file.table.advice;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/**
 * Ends the refusal of a table with the option that mends it. An option is offered only if the top
 * of the table then reads without a warning; otherwise the user is told what to fill in.
 */
public final class OptionAdvisor {
  private final ReadOptions options;
  private final TablePreview preview;

  public OptionAdvisor(ReadOptions options, TablePreview preview) {
    this.options = options;
    this.preview = preview;
  }

  /** The same problems, the first with advice if there is any. */
  public InputException addAdvice(InputException refusal) throws IOException {
    Optional<String> advice =
        countWarnings(SuggestedOptions.NONE).isPresent() ? Optional.empty() : find();
    if (advice.isEmpty()) {
      return refusal;
    }
    List<Problem> problems = new ArrayList<>(refusal.problems());
    Problem first = problems.get(0);
    problems.set(0, new Problem(first.line(), first.message() + "; " + advice.get()));
    return new InputException(problems);
  }

  private Optional<String> find() throws IOException {
    Optional<ColumnMapping> header = findMapping();
    if (header.isEmpty()) {
      return readsWithoutWarning(SuggestionGenerator.DOTTED)
          ? Optional.of(SuggestionGenerator.DOTTED.describe())
          : Optional.empty();
    }
    SuggestionGenerator candidates = new SuggestionGenerator(header.get());
    for (List<SuggestedOptions> group : candidates.groups()) {
      List<String> offers = new ArrayList<>();
      for (SuggestedOptions suggestion : group) {
        tried(suggestion, candidates.firstDate()).ifPresent(good -> offers.add(good.describe()));
      }
      if (!offers.isEmpty()) {
        return Optional.of(String.join("; ", offers));
      }
    }
    if (header.get().missingRoles().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        anyLayoutReads(candidates)
            ? "if the table has no row for each tour, add --layout LAYOUT with one of stops-across, stops-down and calls, and heed the warnings; otherwise "
                + candidates.form()
            : candidates.form());
  }

  private boolean anyLayoutReads(SuggestionGenerator candidates) throws IOException {
    for (SuggestedOptions suggestion :
        candidates.groups().stream().flatMap(List::stream).toList()) {
      if (suggestion.layout().isPresent() && countWarnings(suggestion).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** The amendment if it works, with a date if it needs one. */
  private Optional<SuggestedOptions> tried(SuggestedOptions suggestion, Optional<LocalDate> date)
      throws IOException {
    if (suggestion.applyTo(options).equals(SuggestedOptions.NONE.applyTo(options))) {
      return Optional.empty();
    }
    if (readsWithoutWarning(suggestion)) {
      return Optional.of(suggestion);
    }
    Optional<SuggestedOptions> dated = date.map(suggestion::withDate);
    return dated.isPresent() && readsWithoutWarning(dated.get()) ? dated : Optional.empty();
  }

  private Optional<ColumnMapping> findMapping() throws IOException {
    try {
      HeaderSearch search = HeaderSearch.forTimetable(options);
      return preview.find(search).map(Table::mapping).or(search::closestMapping);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private boolean readsWithoutWarning(SuggestedOptions suggestion) throws IOException {
    return countWarnings(suggestion).equals(OptionalLong.of(0));
  }

  /**
   * How many warnings the top gets, if it is read at all. Its last line may be cut from its tour.
   */
  private OptionalLong countWarnings(SuggestedOptions suggestion) throws IOException {
    ReadOptions trial =
        ReadOptions.DEFAULT
            .withFleet(ReaderHints.of(options).needsVehicleFacts())
            .withSelection(suggestion.applyTo(options));
    List<Note> notes = new ArrayList<>();
    try {
      Optional<Table> table = preview.find(HeaderSearch.forTimetable(trial));
      if (table.isEmpty()) {
        return OptionalLong.empty();
      }
      TableReader reader = new TableReader(trial, notes::add, detail -> {});
      reader.add(table.get(), "");
      PendingCase tours = reader.finish();
      notes.addAll(tours.notes());
    } catch (InputException e) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        notes.stream()
            .filter(note -> note.isWarning() && note.line() != TablePreview.MAX_LINES)
            .count());
  }
}
