package mountaintour.file.table.check;

import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.PART;
import static mountaintour.file.table.header.Role.TO;

import java.util.HashSet;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;

/**
 * Counts the camps while the rows are read, so that a table that exceeds the {@link CampLimit} is
 * rejected before all of it is in memory. The limit applies only if empty runs are allowed. The
 * check is skipped if the rows may not all belong to one timetable, as with parts or a selected
 * date.
 */
public final class CampLimitCheck {
  private final ColumnMapping mapping;
  private final boolean enabled;
  private final Set<String> spellings = new HashSet<>();
  private final Set<String> campKeys = new HashSet<>();

  public CampLimitCheck(ColumnMapping mapping, ReadOptions options) {
    this.mapping = mapping;
    enabled =
        ReaderHints.of(options).hasEmptyRuns()
            && mapping.layout().hasColumnsForTourEnds()
            && !mapping.has(PART)
            && options.selection().date().isEmpty();
  }

  public void inspect(Row row) throws InputException {
    if (enabled) {
      addCamp(mapping.cell(row, FROM));
      addCamp(mapping.cell(row, TO));
      CampLimit.check(campKeys.size(), "", row.line());
    }
  }

  private void addCamp(String name) {
    if (spellings.add(name)) {
      campKeys.add(NameKey.of(name));
    }
  }
}
