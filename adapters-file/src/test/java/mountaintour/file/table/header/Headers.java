package mountaintour.file.table.header;

import java.util.List;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.file.rows.Row;

/** Headers for tests. In a table, a tilde ends a row and a semicolon a cell. */
public final class Headers {
  private Headers() {}

  public static ColumnMapping of(String table, Layout layout) {
    return of(table, layout, Selection.DEFAULT);
  }

  /** The first row is the header, even if it lacks roles that a table needs. */
  public static ColumnMapping of(String table, Layout layout, Selection selection) {
    String[] lines = table.split("~", -1);
    List<Row> rows =
        IntStream.range(0, lines.length)
            .mapToObj(at -> Row.of(at + 1, List.of(lines[at].split(";", -1))))
            .toList();
    try {
      ColumnOverrides named =
          new ColumnOverrides(ReadOptions.DEFAULT.withSelection(selection), layout);
      return RoleMatcher.assignRoles(
          new ColumnMapping(
              rows.get(0), rows.subList(1, rows.size()), named, layout, /* headless= */ false));
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }
}
