package mountaintour.file.table.check;

import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.WeekdayText;

/**
 * A column of a table that is not read. This class keeps a sample of the column's values for the
 * checks to examine, and formats warnings about the column.
 */
@SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
final class UnreadColumn {
  final int index;
  final Heading heading;
  final ColumnValues values = new ColumnValues();
  private final ColumnMapping mapping;
  private final Diagnostics diagnostics;
  private long firstLineWithDays; // 0 if no cell mentions weekdays

  UnreadColumn(ColumnMapping mapping, int index, Diagnostics diagnostics) {
    this.mapping = mapping;
    this.index = index;
    this.diagnostics = diagnostics;
    heading = mapping.heading(index);
  }

  /**
   * Looks at this column's cell in {@code row}. Adds the cell to the sample of values, and
   * remembers the first line on which a cell mentions weekdays.
   */
  void add(Row row) {
    String cell = row.cell(index);
    boolean isNew = !values.values().contains(cell);
    values.add(row, index);
    // Once the sample is full, only a column with a heading such as "Remarks" is still searched.
    boolean search =
        isNew
            && (values.values().contains(cell)
                || (heading.has(Term.REMARK) && WeekdayText.mayMentionDays(cell)));
    if (search && !mentionsDays() && WeekdayText.mentionsDays(cell)) {
      firstLineWithDays = row.line();
    }
  }

  boolean mentionsDays() {
    return firstLineWithDays > 0;
  }

  /** Returns whether the heading shows that the column is irrelevant, as {@code Platform} does. */
  boolean isUnrelated() {
    return heading.has(Term.OTHER_TIME, Term.UNRELATED);
  }

  String describe() {
    return mapping.describe(index);
  }

  /**
   * Returns the command-line option that makes the program read this column as {@code role}, such
   * as {@code --columns days=5}.
   */
  String option(Role role) {
    return "--columns " + role.label() + "=" + (index + 1);
  }

  /**
   * Adds a warning about this column at the header's line. The message starts with the column's
   * name, as in "the column 'Fare'", and continues with the formatted text.
   */
  void warn(String format, Object... args) {
    warnAt(mapping.headerLine(), format.formatted(args));
  }

  /**
   * Adds a warning that this column may hold the tours' days. The warning points to the first line
   * on which the column mentions days, or to the header if there is no such line.
   */
  void warnOfDays(String format, Object... args) {
    warnAt(mentionsDays() ? firstLineWithDays : mapping.headerLine(), format.formatted(args));
  }

  private void warnAt(long line, String text) {
    diagnostics.warnOfUnreadColumn(line, "the column " + describe() + " " + text);
  }

  /**
   * Returns an error saying that this column holds {@code contents}, such as "days". The message
   * gives two command-line options: one to read the column as {@code role}, and one to ignore it.
   */
  InputException failure(String contents, Role role) {
    return new InputException(
        mapping.headerLine(),
        "the column %s holds %s. Read it with %s, or ignore it with --columns %s=none"
            .formatted(describe(), contents, option(role), role.label()));
  }
}
