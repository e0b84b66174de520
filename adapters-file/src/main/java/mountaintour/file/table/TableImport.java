package mountaintour.file.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.CampLimitCheck;
import mountaintour.file.table.check.CancelledRowCheck;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.check.Misreadings;
import mountaintour.file.table.check.UnreadColumnCheck;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.layout.LayoutReader;
import mountaintour.file.table.tour.TableDraftBuilder;
import mountaintour.file.table.tour.TableTours;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.WeekdayText;

/**
 * One table on its way to a draft: first its rows are gathered, and then they are read as tours.
 */
final class TableImport {
  private static final int MAX_CALL_COLUMNS_LISTED = 200;

  private final String section;
  private final NoteSink details;
  private final Diagnostics diagnostics;
  private final Map<String, String> campsByOtherName = new HashMap<>();
  private final CancelledRowCheck cancelled;
  private final ColumnMapping mapping;
  private final UnreadColumnCheck unread;
  private final TableTours tours;

  TableImport(Table table, String section, ReadOptions options, NoteSink details)
      throws IOException, InputException {
    this.section = section;
    this.details = details;
    diagnostics = new Diagnostics(options.selection().skipsBadRows());
    try {
      mapping = table.validatedMapping();
      LayoutReader layout = LayoutReader.of(mapping, options.encoding(), diagnostics);
      unread =
          new UnreadColumnCheck(
              mapping,
              IntStream.range(0, mapping.headerRow().cells().size())
                  .filter(layout::isCallColumn)
                  .boxed()
                  .collect(Collectors.toSet()));
      cancelled = new CancelledRowCheck(mapping);
      reportColumnsRead(layout);
      tours =
          new TableTours(
              readRows(table, layout, new CampLimitCheck(mapping, options)), options.selection());
    } catch (InputException e) {
      throw TableReader.inSection(section, diagnostics.before(e));
    }
  }

  static String prefix(String section) {
    return section.isEmpty() ? "" : section + ": ";
  }

  TableTours tours() {
    return tours;
  }

  /** Gives what there is to say about the table. */
  List<Note> addTo(TableDraftBuilder collector) throws IOException, InputException {
    List<Note> notes = new ArrayList<>();
    try {
      Misreadings misreadings = new Misreadings(mapping, diagnostics);
      BitSet notChosen = collector.add(tours, section, diagnostics, misreadings::inspect);
      collector.addAliases(campsByOtherName);
      diagnostics.requireSound();
      notes.addAll(unread.judge(tours.knowsDays()));
      misreadings.finish(tours.knowsDays());
      cancelled.warning(notChosen).ifPresent(notes::add);
      if (!notChosen.isEmpty()) {
        reportDetail(0, Phrases.count(notChosen.cardinality(), "row") + " of other days left out");
      }
    } catch (InputException e) {
      throw TableReader.inSection(section, diagnostics.before(e));
    }
    tours.note().ifPresent(note -> notes.add(new Note(0, note)));
    if (!tours.knowsDays() && collector.hasSeveralTables() && WeekdayText.mentionsDays(section)) {
      notes.add(
          Note.warning(
              0,
              "its name speaks of days, but its tours are taken as daily; give it a column of days, or read it alone"));
    }
    notes.addAll(diagnostics.notes());
    return notes.stream().map(note -> note.withPrefix(prefix(section))).toList();
  }

  /** Gives each row to the layout, or to the account. */
  private UniformRows readRows(Table table, LayoutReader layout, CampLimitCheck camps)
      throws IOException, InputException {
    table.titles().forEach(diagnostics::skipTitle);
    Map<Integer, Integer> otherNames = new HashMap<>();
    for (Role camp : List.of(Role.FROM, Role.TO, Role.STOP)) {
      mapping
          .findAliasColumn(camp)
          .ifPresent(other -> otherNames.put(other, mapping.columnOf(camp)));
    }
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (row.width() > 0 && layout.readRow(row)) {
          diagnostics.take(row);
          camps.inspectRow(row);
          unread.inspect(row);
          cancelled.inspect(row);
          otherNames.forEach(
              (other, camp) -> campsByOtherName.putIfAbsent(row.cell(other), row.cell(camp)));
        } else {
          diagnostics.skip(row);
        }
      } catch (IllegalArgumentException e) {
        diagnostics.refuse(row.line(), String.valueOf(e.getMessage()));
      }
    }
    UniformRows cells = layout.finish();
    if (cells.rowCount() == 0) {
      throw new InputException(mapping.headerRow().line(), "there are no tours below the header");
    }
    return cells;
  }

  private void reportColumnsRead(LayoutReader layout) throws IOException {
    Stream<String> roles =
        mapping.roles().stream()
            .map(role -> role.label() + " = " + mapping.describe(mapping.columnOf(role)));
    Stream<String> marks =
        mapping.dayColumns().keySet().stream()
            .map(position -> "days = " + mapping.describe(position));
    Stream<String> calls =
        mapping
            .unmappedColumns()
            .filter(layout::isCallColumn)
            .mapToObj(position -> "calls = " + mapping.describe(position))
            .limit(MAX_CALL_COLUMNS_LISTED);
    String columns =
        Stream.of(roles, marks, calls).flatMap(part -> part).collect(Collectors.joining(", "));
    if (!columns.isEmpty()) {
      reportDetail(mapping.headerRow().line(), "columns read: " + columns);
    }
  }

  private void reportDetail(long line, String message) throws IOException {
    details.accept(new Note(line, prefix(section) + message));
  }
}
