package mountaintour.file.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.TableDraftBuilder;

/**
 * Reads one timetable from one or more tables, such as the sheets of a workbook. Every row and
 * column is either read, or mentioned in a note. Call {@link #add} for each table, and then {@link
 * #finish}.
 */
public final class TableReader {
  /** The input options, such as {@code --columns} and {@code --date}, that apply to tables. */
  public static final Set<Selection.Choice> SUPPORTED_CHOICES =
      Set.of(
          Selection.Choice.COLUMNS,
          Selection.Choice.DATE,
          Selection.Choice.WEEK,
          Selection.Choice.LAYOUT,
          Selection.Choice.PER,
          Selection.Choice.SKIP_BAD_ROWS);

  private final ReadOptions options;
  private final NoteSink notes;
  private final NoteSink details;
  private final List<TableImport> tables = new ArrayList<>();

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
    tables.add(new TableImport(table, section, options, details));
  }

  /**
   * Returns the tours of all the tables that were added. Afterwards this reader drops the tables
   * from memory, to leave room for the solver.
   */
  public PendingCase finish() throws IOException, InputException {
    TableDraftBuilder draft =
        new TableDraftBuilder(tables.stream().map(TableImport::parser).toList(), options);
    List<Note> allNotes = new ArrayList<>();
    for (TableImport table : tables) {
      allNotes.addAll(table.addTo(draft));
    }
    tables.clear();
    PendingCase tours = new PendingCase(draft.finish(), options);
    for (Note note : allNotes) {
      notes.accept(note);
    }
    return tours;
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
