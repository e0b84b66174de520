package mountaintour.file.table.advice;

import static java.util.stream.Collectors.joining;
import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.ReaderHints;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.ParsedTour;

/**
 * Suggests command-line options that would make a rejected table readable. Each suggestion is first
 * tried on the table's first lines, and is offered with the first tour that it reads, so that the
 * user can see whether it is right. If no suggestion works, the user is shown a {@code --columns}
 * option with blanks to fill in.
 */
public record OptionAdvisor(ReadOptions options, TablePreview preview) {
  // Limits in seconds on the first tour, if a format for numeric times is to be offered.
  private static final long MIN_RIDE = 60;
  private static final long MAX_DEPARTURE = 2L * SECONDS_PER_DAY;

  /** A suggestion with which the table's first lines could be read, and the result. */
  private record Trial(SuggestedOptions suggestion, ParsedTour first, boolean warns) {
    String describe() {
      return suggestion.describe(first) + (warns ? ", and there are warnings to check" : "");
    }
  }

  /**
   * Returns {@code failure} with advice on command-line options appended to its first message.
   * Returns {@code failure} unchanged if there is no advice to give.
   */
  public InputException addAdvice(InputException failure) throws IOException {
    // If the first lines read as they are, the problem lies further down, and no trial can help.
    String advice = readPreview(SuggestedOptions.NONE).isPresent() ? "" : findAdvice();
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
      return offerBest(SuggestedOptions.NONE.withNumericTimes(), Optional.empty());
    }
    SuggestionGenerator generator =
        new SuggestionGenerator(mapping.get(), new RoleGuesser(mapping.get()));
    Optional<LocalDate> date = generator.firstDate();
    for (List<SuggestedOptions> group : generator.groups()) {
      String advice = offerBest(group, date);
      if (!advice.isEmpty()) {
        // Almost any table with two columns of times can be read as a grid.
        boolean isGrid = group.get(0).layout().filter(Layout::isGrid).isPresent();
        return advice
            + (isGrid ? ". If that is wrong, name the columns with --columns instead" : "");
      }
    }
    return mapping.get().missingRoles().isEmpty()
        ? describe(tryOut(generator.offeredByErrors(), Optional.empty()).stream())
        : generator.columnsTemplate();
  }

  /**
   * Returns advice that offers the first working suggestion for each layout, or "" if none works.
   * Suggestions that give warnings are offered only if all do, and if they are not mere guesses at
   * the meaning of columns.
   */
  private String offerBest(List<SuggestedOptions> group, Optional<LocalDate> date)
      throws IOException {
    List<Trial> trials = tryOut(group, date);
    boolean allWarn = trials.stream().allMatch(Trial::warns);
    Set<Optional<Layout>> offered = new HashSet<>();
    return describe(
        trials.stream()
            .filter(trial -> !trial.warns || (allWarn && trial.suggestion.layout().isPresent()))
            .filter(trial -> offered.add(trial.suggestion.layout())));
  }

  private static String describe(Stream<Trial> trials) {
    return trials.map(Trial::describe).collect(joining(". "));
  }

  /**
   * Tries each suggestion that the user has not already given, and returns those that work. A
   * suggestion that fails is tried again with {@code date} as the {@code --date} option.
   */
  private List<Trial> tryOut(List<SuggestedOptions> suggestions, Optional<LocalDate> date)
      throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (SuggestedOptions suggestion : suggestions) {
      // With stops-down, a tour spans all rows, so part of the table would give a false example.
      boolean needsAllRows = suggestion.layout().equals(Optional.of(Layout.STOPS_DOWN));
      if (suggestion.addsTo(options.selection()) && (preview.isComplete() || !needsAllRows)) {
        Optional<Trial> trial = readPreview(suggestion);
        if (trial.isEmpty() && date.isPresent()) {
          trial = readPreview(suggestion.withDate(date.get()));
        }
        trial.ifPresent(trials::add);
      }
    }
    return trials;
  }

  private Optional<ColumnMapping> findMapping() throws IOException {
    try {
      HeaderSearch search = HeaderSearch.forTimetable(options);
      return preview.find(search).map(Table::mapping).or(search::closestMapping);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Reads the table's first lines with the suggested options. Returns empty if that fails. */
  private Optional<Trial> readPreview(SuggestedOptions suggestion) throws IOException {
    boolean isFleet = ReaderHints.of(options).needsVehicleFacts();
    ReadOptions trial =
        ReadOptions.DEFAULT.withFleet(isFleet).withSelection(suggestion.applyTo(options));
    List<Note> notes = new ArrayList<>();
    try {
      HeaderSearch search = HeaderSearch.forTimetable(trial);
      TableReader reader = new TableReader(trial, notes::add, detail -> {});
      reader.add(preview.find(search).orElseThrow(search::noHeaderFailure), "");
      notes.addAll(reader.finish().notes());
      // Disregard a warning on the preview's last line, because the rest of that line's tour may
      // lie beyond the preview.
      boolean warns =
          notes.stream()
              .anyMatch(note -> note.isWarning() && note.line() != TablePreview.MAX_LINES);
      ParsedTour first = reader.firstTour();
      // In the wrong unit, seconds lie many days ahead, and fractions of a day give rides of
      // seconds.
      boolean wrongUnit =
          suggestion.columns().containsKey(SuggestedOptions.TIMES)
              && (first.duration() < MIN_RIDE || first.departure().seconds() > MAX_DEPARTURE);
      return wrongUnit ? Optional.empty() : Optional.of(new Trial(suggestion, first, warns));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
