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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;

/**
 * Ends the refusal of a table with the option that mends it. An option is offered only if the top
 * of the table then reads without a warning; otherwise the user is told what to fill in.
 */
public final class Advice {
  private final ReadOptions options;
  private final TableTop top;

  public Advice(ReadOptions options, TableTop top) {
    this.options = options;
    this.top = top;
  }

  /** The same problems, the first with advice if there is any. */
  public InputException addTo(InputException refusal) throws IOException {
    Optional<String> advice = warnings(Amendment.NONE).isPresent() ? Optional.empty() : find();
    if (advice.isEmpty()) {
      return refusal;
    }
    List<Problem> problems = new ArrayList<>(refusal.problems());
    Problem first = problems.get(0);
    problems.set(0, new Problem(first.line(), first.message() + "; " + advice.get()));
    return new InputException(problems);
  }

  private Optional<String> find() throws IOException {
    Optional<Header> header = nearestHeader();
    if (header.isEmpty()) {
      return readsWithoutWarning(Candidates.DOTTED)
          ? Optional.of(Candidates.DOTTED.inWords())
          : Optional.empty();
    }
    Candidates candidates = new Candidates(header.get());
    for (List<Amendment> group : candidates.groups()) {
      List<String> offers = new ArrayList<>();
      for (Amendment amendment : group) {
        tried(amendment, candidates.firstDate()).ifPresent(good -> offers.add(good.inWords()));
      }
      if (!offers.isEmpty()) {
        return Optional.of(String.join("; ", offers));
      }
    }
    if (header.get().missing().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        anyLayoutReads(candidates)
            ? "if the table has no row for each tour, add --layout LAYOUT with one of stops-across, stops-down and calls, and heed the warnings; otherwise "
                + candidates.form()
            : candidates.form());
  }

  private boolean anyLayoutReads(Candidates candidates) throws IOException {
    for (Amendment amendment : candidates.groups().stream().flatMap(List::stream).toList()) {
      if (amendment.layout().isPresent() && warnings(amendment).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** The amendment if it works, with a date if it needs one. */
  private Optional<Amendment> tried(Amendment amendment, Optional<LocalDate> date)
      throws IOException {
    if (amendment.addedTo(options).equals(Amendment.NONE.addedTo(options))) {
      return Optional.empty();
    }
    if (readsWithoutWarning(amendment)) {
      return Optional.of(amendment);
    }
    Optional<Amendment> dated = date.map(amendment::withDate);
    return dated.isPresent() && readsWithoutWarning(dated.get()) ? dated : Optional.empty();
  }

  private Optional<Header> nearestHeader() throws IOException {
    try {
      HeaderSearch search = HeaderSearch.forTimetable(options);
      return top.find(search).map(Table::uncheckedHeader).or(search::closest);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private boolean readsWithoutWarning(Amendment amendment) throws IOException {
    return warnings(amendment).equals(OptionalLong.of(0));
  }

  /**
   * How many warnings the top gets, if it is read at all. Its last line may be cut from its tour.
   */
  private OptionalLong warnings(Amendment amendment) throws IOException {
    ReadOptions trial =
        ReadOptions.DEFAULT
            .withFleet(ReaderHints.of(options).needsVehicleFacts())
            .withSelection(amendment.addedTo(options));
    List<Note> notes = new ArrayList<>();
    try {
      Optional<Table> table = top.find(HeaderSearch.forTimetable(trial));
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
        notes.stream().filter(note -> note.isWarning() && note.line() != TableTop.LINES).count());
  }
}
