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
 * Rejects a table that has too many camps, early enough that the table does not fill the memory.
 * The limit comes from {@link CampLimit}, and applies only if empty runs are allowed.
 *
 * <p>The check is skipped if the table is divided into parts, or if the user selected a date. A
 * single part or date may use few enough camps, even if the whole table has too many.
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
