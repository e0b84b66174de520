package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import org.jspecify.annotations.Nullable;

/**
 * Names the columns that are not read. One that may change the answer also gets a warning, and the
 * table is refused only for one that can be nothing else.
 */
public final class UnreadColumnCheck {
  private static final int MOST_NAMED = 200;
  private static final int MOST_WARNINGS = 10;

  private final ColumnMapping mapping;
  private final Set<Integer> callColumns;
  private final List<@Nullable UnreadColumn> byPosition = new ArrayList<>(); // null if it is read
  private long rows;

  /** {@code callColumns} have no role but are read all the same, as a grid's times are. */
  public UnreadColumnCheck(ColumnMapping mapping, Set<Integer> callColumns) {
    this.mapping = mapping;
    this.callColumns = callColumns;
    widenTo(mapping.headerRow().cells().size());
  }

  /** Takes a row of data. */
  public void inspect(Row row) {
    rows++;
    widenTo(row.cells().size());
    for (int position = 0; position < row.cells().size(); position++) {
      UnreadColumn column = byPosition.get(position);
      if (column != null && !row.cell(position).isEmpty()) {
        column.add(row);
      }
    }
  }

  /** The notes, once all rows are read; {@code knowsDays} if the tours have days or dates. */
  public List<Note> judge(boolean knowsDays) throws InputException {
    List<UnreadColumn> unread = new ArrayList<>();
    for (UnreadColumn column : byPosition) {
      if (column != null
          && (column.values().filledCount() > 0 || !column.heading().text().isEmpty())) {
        unread.add(column);
      }
    }
    List<Note> notes = new ArrayList<>();
    if (!unread.isEmpty()) {
      notes.add(
          new Note(
              mapping.headerRow().line(),
              "columns not read: "
                  + Phrases.abbreviatedList(
                      unread.size(), MOST_NAMED, index -> unread.get(index).describe())));
    }
    notes.addAll(GuessedColumnCheck.notes(mapping));
    List<Note> warnings = new ArrayList<>();
    if (!knowsDays) {
      warnings.addAll(new UnreadDaysCheck(mapping, rows).warnings(unread));
    }
    warnings.addAll(new UnreadTimesCheck(mapping).warnings(unread));
    warnings.stream().limit(MOST_WARNINGS).forEach(notes::add);
    return notes;
  }

  private void widenTo(int columns) {
    for (int position = byPosition.size(); position < columns; position++) {
      boolean read = mapping.isMapped(position) || callColumns.contains(position);
      byPosition.add(read ? null : new UnreadColumn(mapping, position));
    }
  }
}
