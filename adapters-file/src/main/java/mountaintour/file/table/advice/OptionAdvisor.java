package mountaintour.file.table.advice;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.ReaderHints;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/**
 * Suggests command-line options that would make a rejected table readable. Each suggestion is first
 * tried on the table's first lines, and is offered only if they can then be read without a warning.
 * If no suggestion works, the user is shown a {@code --columns} option with blanks to fill in.
 */
public final class OptionAdvisor {
  private final ReadOptions options;
  private final TablePreview preview;

  public OptionAdvisor(ReadOptions options, TablePreview preview) {
    this.options = options;
    this.preview = preview;
  }

  /**
   * Returns {@code failure} with advice on command-line options appended to its first message.
   * Returns {@code failure} unchanged if there is no advice to give.
   */
  public InputException addAdvice(InputException failure) throws IOException {
    // If the first lines read as they are, the problem lies further down, and no trial can help.
    String advice = isReadable(SuggestedOptions.NONE) ? "" : findAdvice();
    if (advice.isEmpty()) {
      return failure;
    }
    List<Problem> problems = new ArrayList<>(failure.problems());
    Problem first = problems.get(0);
    problems.set(0, new Problem(first.line(), Phrases.addSentence(first.message(), advice)));
    return new InputException(problems);
  }

  /** Returns the advice to append to the table's error message, or "" if there is none. */
  private String findAdvice() throws IOException {
    Optional<ColumnMapping> mapping = findMapping();
    if (mapping.isEmpty()) {
      SuggestedOptions dotted = SuggestedOptions.NONE.withDottedTimes();
      return readsWithoutWarning(dotted) ? dotted.describe() : "";
    }
    SuggestionGenerator generator = new SuggestionGenerator(mapping.get());
    List<List<SuggestedOptions>> groups = generator.groups();
    for (List<SuggestedOptions> group : groups) {
      List<String> working = new ArrayList<>();
      for (SuggestedOptions suggestion : group) {
        tryOut(suggestion, generator.firstDate()).ifPresent(good -> working.add(good.describe()));
      }
      if (!working.isEmpty()) {
        return String.join(". ", working);
      }
    }
    if (mapping.get().missingRoles().isEmpty()) {
      return "";
    }
    for (SuggestedOptions suggestion : groups.stream().flatMap(List::stream).toList()) {
      if (suggestion.layout().isPresent() && isReadable(suggestion)) {
        return generator.columnsTemplate(/* offerLayouts= */ true);
      }
    }
    return generator.columnsTemplate(/* offerLayouts= */ false);
  }

  /**
   * Tests whether {@code suggestion} makes the table's first lines readable without a warning. If
   * it does not, tests it again with {@code date} as the {@code --date} option.
   *
   * @return the version that worked. Empty if neither worked, or if the user has already given the
   *     suggested options.
   */
  private Optional<SuggestedOptions> tryOut(SuggestedOptions suggestion, Optional<LocalDate> date)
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

  private boolean isReadable(SuggestedOptions suggestion) throws IOException {
    return readPreview(suggestion).isPresent();
  }

  /**
   * Returns whether the table's first lines can be read with the suggested options, without an
   * error or a warning.
   */
  private boolean readsWithoutWarning(SuggestedOptions suggestion) throws IOException {
    // Disregard a warning on the preview's last line, because the rest of that line's tour may lie
    // beyond the preview.
    Predicate<Note> counts = note -> note.isWarning() && note.line() != TablePreview.MAX_LINES;
    return readPreview(suggestion).filter(notes -> notes.stream().noneMatch(counts)).isPresent();
  }

  /**
   * Reads the table's first lines with the suggested options.
   *
   * @return the notes and warnings, or empty if the lines are rejected
   */
  private Optional<List<Note>> readPreview(SuggestedOptions suggestion) throws IOException {
    ReadOptions trial =
        ReadOptions.DEFAULT
            .withFleet(ReaderHints.of(options).needsVehicleFacts())
            .withSelection(suggestion.applyTo(options));
    List<Note> notes = new ArrayList<>();
    try {
      HeaderSearch search = HeaderSearch.forTimetable(trial);
      TableReader reader = new TableReader(trial, notes::add, detail -> {});
      reader.add(preview.find(search).orElseThrow(search::noHeaderFailure), "");
      notes.addAll(reader.finish().notes());
      return Optional.of(notes);
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
