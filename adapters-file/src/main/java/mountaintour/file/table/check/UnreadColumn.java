package mountaintour.file.table.check;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.ColumnValues;
import mountaintour.file.table.value.WeekdayText;

/** A column that is not read, with what its cells hold. */
final class UnreadColumn {
  private final ColumnMapping mapping;
  private final int position;
  private final ColumnValues values = new ColumnValues();
  private long firstLineOnDays; // or 0

  UnreadColumn(ColumnMapping mapping, int position) {
    this.mapping = mapping;
    this.position = position;
  }

  /** A column is judged by its first values, but every remark is looked at. */
  void add(Row row) {
    String cell = row.cell(position);
    boolean isNew = !values.values().contains(cell);
    values.add(row, position);
    boolean judged =
        isNew
            && (values.values().contains(cell)
                || (heading().has(Term.REMARK) && WeekdayText.mayMentionDays(cell)));
    if (judged && firstLineOnDays == 0 && WeekdayText.mentionsDays(cell)) {
      firstLineOnDays = row.line();
    }
  }

  int position() {
    return position;
  }

  Heading heading() {
    return mapping.heading(position);
  }

  ColumnValues values() {
    return values;
  }

  /** The first line whose cell speaks of some days. */
  OptionalLong lineOnDays() {
    return firstLineOnDays == 0 ? OptionalLong.empty() : OptionalLong.of(firstLineOnDays);
  }

  /** Whether its heading says that it is not about the timetable, as {@code Platform} does. */
  boolean isAboutOtherThings() {
    return heading().has(Term.OTHER_TIME, Term.UNRELATED);
  }

  String describe() {
    return mapping.describe(position);
  }

  /** The option that would give it a role. */
  String option(Role role) {
    return "--columns " + role.label() + "=" + (position + 1);
  }

  /** Takes what to say after the column's name. */
  Optional<Note> warning(String text) {
    return warning(mapping.headerRow().line(), text);
  }

  Optional<Note> warning(long line, String text) {
    return Optional.of(Note.warning(line, "the column " + describe() + " " + text));
  }

  InputException refusal(String what, Role role) {
    return new InputException(
        mapping.headerRow().line(),
        "the column %s holds %s; read it with %s, or ignore it with --columns %s=none"
            .formatted(describe(), what, option(role), role.label()));
  }
}
