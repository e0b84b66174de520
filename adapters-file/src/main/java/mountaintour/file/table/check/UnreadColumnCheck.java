package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.RowFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the columns that are not read, and warns of any that could change the answer. The table is
 * rejected only for a column that surely matters, such as one with each tour's weekdays.
 */
public final class UnreadColumnCheck {
  private static final int MAX_COLUMNS_SHOWN = 200;

  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  private final List<@Nullable UnreadColumn> columns = new ArrayList<>(); // null if it is read
  private long rowCount;

  /**
   * Creates a check for one table.
   *
   * @param isCallColumn tests whether the column with a given index holds the stop names or times
   *     of a grid. Such columns are read even though {@code mapping} does not list them.
   */
  public UnreadColumnCheck(
      ColumnMapping mapping, IntPredicate isCallColumn, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.diagnostics = diagnostics;
    for (int index = 0; index < mapping.columnCount(); index++) {
      boolean read = mapping.isMapped(index) || isCallColumn.test(index);
      columns.add(read ? null : new UnreadColumn(mapping, index, diagnostics));
    }
  }

  public void inspect(Row row) {
    rowCount++;
    for (int index = 0; index < row.cells().size(); index++) {
      if (index == columns.size()) {
        columns.add(new UnreadColumn(mapping, index, diagnostics));
      }
      UnreadColumn column = columns.get(index);
      if (column != null && !row.cell(index).isEmpty()) {
        column.add(row);
      }
    }
  }

  /**
   * Adds the notes and warnings about unread columns. Call this after all rows have been inspected.
   *
   * @param hasDaysOrDates whether a column of weekdays or dates was read. If not, the unread
   *     columns are searched for one.
   * @param filter chose the rows. A column that it has reduced to one value counts as read.
   * @throws InputException if ignoring one of the columns would certainly give a wrong timetable
   */
  public void report(boolean hasDaysOrDates, RowFilter filter) throws InputException {
    List<UnreadColumn> unread = new ArrayList<>();
    for (UnreadColumn column : columns) {
      if (column != null && (column.values.filledCount() > 0 || !column.heading.text().isEmpty())) {
        unread.add(column);
      }
    }
    unread.removeIf(column -> filter.usesColumn(column.index) && column.values.values().size() < 2);
    if (!unread.isEmpty()) {
      String list =
          Phrases.abbreviatedList(unread.size(), MAX_COLUMNS_SHOWN, i -> unread.get(i).describe());
      diagnostics.summarize(new Note(mapping.headerLine(), "columns not read: " + list));
    }
    GuessedColumnCheck.report(mapping, diagnostics);
    if (!hasDaysOrDates) {
      new UnreadDaysCheck(mapping, rowCount, diagnostics).report(unread);
    }
    for (UnreadColumn column : unread) {
      if (column.values.filledCount() > 0) {
        new UnreadTimesCheck(mapping, column).report();
      }
    }
  }
}
