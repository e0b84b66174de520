package mountaintour.file.table;

import static mountaintour.application.Selection.Choice.COLUMNS;
import static mountaintour.application.Selection.Choice.DATE;
import static mountaintour.application.Selection.Choice.LAYOUT;
import static mountaintour.application.Selection.Choice.PER;
import static mountaintour.application.Selection.Choice.SKIP_BAD_ROWS;
import static mountaintour.application.Selection.Choice.WEEK;
import static mountaintour.application.Selection.Choice.WHERE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.ParsedTour;
import mountaintour.file.table.tour.TableDraftBuilder;

/**
 * Reads one timetable from one or more tables, such as the sheets of a workbook. Every row and
 * column is either read, or mentioned in a note. Call {@link #add} for each table, and then {@link
 * #finish}.
 */
public final class TableReader {
  /** The input options, such as {@code --columns} and {@code --date}, that apply to tables. */
  public static final Set<Selection.Choice> SUPPORTED_CHOICES =
      Set.of(COLUMNS, WHERE, DATE, WEEK, LAYOUT, PER, SKIP_BAD_ROWS);

  private final ReadOptions options;
  private final NoteSink notes;
  private final NoteSink details;
  private final List<TableImport> tables = new ArrayList<>();
  // An error for each table of which --where kept no row. It is only a note if another has rows.
  private final List<Problem> unmatchedTables = new ArrayList<>();
  private Optional<ParsedTour> firstTour = Optional.empty();

  /**
   * Creates a reader for one timetable.
   *
   * @param notes receives the notes and warnings, once all the tables have been read
   * @param details receives messages that the user sees only on request, such as a list of the
   *     columns that were used
   */
  public TableReader(ReadOptions options, NoteSink notes, NoteSink details) {
    this.options = options;
    this.notes = notes;
    this.details = details;
  }

  /**
   * Reads all the rows of a table, and keeps them until {@link #finish} is called.
   *
   * @param section the name by which messages refer to the table, such as {@code sheet 'May'}, or
   *     "" if the table needs no name
   */
  public void add(Table table, String section) throws IOException, InputException {
    Optional<String> noMatch = table.filter().describeNoMatch(table.mapping());
    if (noMatch.isPresent()) {
      unmatchedTables.add(new Problem(0, TableImport.prefix(section) + noMatch.get()));
    } else {
      tables.add(new TableImport(table, section, options, details));
    }
  }

  /**
   * Returns the tours of all the tables that were added. Afterwards this reader drops the tables
   * from memory, to leave room for the solver.
   */
  public PendingCase finish() throws IOException, InputException {
    if (tables.isEmpty()) {
      throw new InputException(unmatchedTables);
    }
    TableDraftBuilder draft =
        new TableDraftBuilder(tables.stream().map(table -> table.parser).toList(), options);
    List<Note> allNotes = new ArrayList<>();
    unmatchedTables.forEach(table -> allNotes.add(new Note(0, table.message())));
    String skipped = "";
    for (TableImport table : tables) {
      allNotes.addAll(table.addTo(draft));
      skipped = skipped.isEmpty() ? table.describeSkippedRows() : skipped;
    }
    tables.clear();
    firstTour = draft.firstTour();
    PendingCase tours;
    try {
      tours = new PendingCase(draft.finish(), options);
    } catch (InputException e) {
      // The missing tours may be among the skipped rows.
      Problem first = e.problems().get(0);
      throw new InputException(first.line(), Phrases.addSentence(first.message(), skipped));
    }
    for (Note note : allNotes) {
      notes.accept(note);
    }
    return tours;
  }

  /** Returns the first tour that was read. Call this only after {@link #finish} has succeeded. */
  public ParsedTour firstTour() {
    return firstTour.orElseThrow();
  }

  /**
   * Returns a copy of {@code failure} in which each message is prefixed with {@code section}. The
   * section says which table of the file is at fault, as in {@code sheet 'May'}.
   */
  public static InputException inSection(String section, InputException failure) {
    String prefix = TableImport.prefix(section);
    return new InputException(
        failure.problems().stream()
            .map(problem -> new Problem(problem.line(), prefix + problem.message()))
            .toList());
  }
}
