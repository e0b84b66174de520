package mountaintour.file.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.draft.CampLimit;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.TableShape;

/**
 * Counts the camps while the rows come in, so that a table past the {@link CampLimit} is refused
 * before the whole of it is in memory.
 */
final class CampCount {

  private final Header header;
  private final boolean everyRowCounts;
  private final Set<String> spellings = new HashSet<>();
  private final Set<String> camps = new HashSet<>();

  CampCount(Header header, ReadOptions options) {
    this.header = header;
    everyRowCounts =
        ReaderHints.of(options).hasEmptyRuns()
            && header.shape() == TableShape.TOURS
            && !header.has(Role.PART)
            && options.selection().date().isEmpty();
  }

  void count(Row row) throws InputException {
    if (!everyRowCounts) {
      return;
    }
    for (Role end : List.of(Role.FROM, Role.TO)) {
      String name = row.cell(header.position(end));
      if (spellings.add(name)) {
        camps.add(NameKey.of(name));
      }
    }
    CampLimit.check(camps.size(), "", row.line());
  }
}
