package mountaintour.file.table.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.header.Role;

/**
 * Counts the camps while the rows come in, so that a table past the {@link CampLimit} is refused
 * before the whole of it is in memory.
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
            && mapping.layout() == Layout.TOURS
            && !mapping.has(Role.PART)
            && options.selection().date().isEmpty();
  }

  public void inspectRow(Row row) throws InputException {
    if (!enabled) {
      return;
    }
    for (Role end : List.of(Role.FROM, Role.TO)) {
      String name = row.cell(mapping.columnOf(end));
      if (spellings.add(name)) {
        campKeys.add(NameKey.of(name));
      }
    }
    CampLimit.check(campKeys.size(), "", row.line());
  }
}
