package mountaintour.file.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.ReadOptions;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.AmPmCheck;
import mountaintour.file.table.check.CampLimitCheck;
import mountaintour.file.table.check.CancelledRowCheck;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.check.NameCheck;
import mountaintour.file.table.check.SkippedRowCheck;
import mountaintour.file.table.check.TimeZoneCheck;
import mountaintour.file.table.check.UnreadColumnCheck;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.RowFilter;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.layout.LayoutReader;
import mountaintour.file.table.tour.ParsedTour;
import mountaintour.file.table.tour.TableDraftBuilder;
import mountaintour.file.table.tour.TourParser;
import mountaintour.file.table.tour.UniformRows;

/**
 * Reads the tours of one table, and checks the table for likely mistakes. This takes two steps. The
 * constructor identifies the columns and collects the rows. Later, {@link #addTo} parses the rows
 * into tours.
 *
 * <p>The second step must wait until every table of the file has been collected. If any table lists
 * days of the week, the daily tours of the other tables must be repeated for each day.
 */
final class TableImport {
  private static final int MAX_CALL_COLUMNS_LISTED = 200;

  private final String section;
  private final NoteSink details;
  private final Diagnostics diagnostics;
  private final ColumnMapping mapping;
  private final RowFilter filter;
  private final SkippedRowCheck skippedRows;
  private final UnreadColumnCheck unreadColumns;
  private final CancelledRowCheck cancelledRows;
  private final Map<String, String> campsByAlias = new HashMap<>();
  private final UniformRows rows;
  final TourParser parser;

  TableImport(Table table, String section, ReadOptions options, NoteSink details)
      throws IOException, InputException {
    this.section = section;
    this.details = details;
    filter = table.filter();
    diagnostics = new Diagnostics(options.selection().skipsBadRows());
    skippedRows = new SkippedRowCheck(diagnostics);
    try {
      mapping = table.validatedMapping();
      LayoutReader layout = LayoutReader.of(mapping, diagnostics, skippedRows::skip);
      unreadColumns = new UnreadColumnCheck(mapping, layout::isCallColumn, diagnostics);
      cancelledRows = new CancelledRowCheck(mapping);
      reportColumnsRead(layout);
      rows = readRows(table, layout, new CampLimitCheck(mapping, options));
      parser = new TourParser(rows, options.selection());
    } catch (InputException e) {
      throw TableReader.inSection(section, diagnostics.withBadRows(e));
    }
  }

  /**
   * Adds this table's tours to the timetable that {@code draft} is building.
   *
   * @return the notes and warnings about this table
   */
  List<Note> addTo(TableDraftBuilder draft) throws IOException, InputException {
    BitSet unselectedLines;
    try {
      unselectedLines = parseTours(draft);
      diagnostics.throwIfRejected();
      unreadColumns.report(parser.hasDaysOrDates(), filter);
    } catch (InputException e) {
      throw TableReader.inSection(section, diagnostics.withBadRows(e));
    }
    if (!unselectedLines.isEmpty()) {
      reportDetail(
          0, Phrases.count(unselectedLines.cardinality(), "row") + " of other days left out");
    }
    cancelledRows.report(unselectedLines, diagnostics);
    parser.noteOnDays().ifPresent(note -> diagnostics.summarize(new Note(0, note)));
    if (!parser.hasDaysOrDates() && draft.hasSeveralTables()) {
      NameCheck.checkSectionName(section, diagnostics);
    }
    int excludedCount = filter.excludedLines().cardinality();
    if (excludedCount > 0) {
      diagnostics.summarize(
          new Note(0, Phrases.count(excludedCount, "row") + " left out by --where"));
    }
    skippedRows.report();
    return diagnostics.notes().stream().map(note -> note.withPrefix(prefix(section))).toList();
  }

  /** Returns a sentence about the bad rows that were skipped, or "" if there are none. */
  String describeSkippedRows() {
    return diagnostics.describeSkippedRows(prefix(section));
  }

  static String prefix(String section) {
    return section.isEmpty() ? "" : section + ": ";
  }

  /**
   * Reads every row of the table with {@code layout}, and shows each row to the checks that look
   * for mistakes. Returns the data rearranged into one row for each tour.
   */
  private UniformRows readRows(Table table, LayoutReader layout, CampLimitCheck campLimit)
      throws IOException, InputException {
    table.titles().forEach(skippedRows::skipTitle);
    Map<Integer, Integer> aliasColumns = mapping.findAliasColumns();
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (row.width() > 0 && layout.readRow(row)) {
          diagnostics.accept(row.line());
          skippedRows.inspectDataRow(row);
          campLimit.inspect(row);
          unreadColumns.inspect(row);
          cancelledRows.inspect(row);
          aliasColumns.forEach(
              (alias, camp) -> campsByAlias.putIfAbsent(row.cell(alias), row.cell(camp)));
        } else {
          skippedRows.skip(row);
        }
      } catch (IllegalArgumentException e) {
        diagnostics.reject(row.line(), "", e);
      }
    }
    UniformRows result = layout.finish();
    if (result.size() == 0) {
      diagnostics.discardGoodRows();
      throw new InputException(mapping.headerLine(), "there are no tours below the header");
    }
    return result;
  }

  /**
   * Parses each row into a tour, and adds the tour to the timetable that {@code draft} is building.
   * Also checks the tours for suspicious times and names.
   *
   * @return the line numbers of the rows that were left out because they do not run on the dates
   *     that the user selected
   */
  private BitSet parseTours(TableDraftBuilder draft) throws InputException {
    AmPmCheck amPm = new AmPmCheck();
    TimeZoneCheck timeZones = new TimeZoneCheck(mapping, diagnostics);
    NameCheck names = new NameCheck(mapping);
    BitSet unselectedLines = new BitSet();
    boolean anyValid = false;

    for (int row = 0; row < rows.size(); row++) {
      try {
        Optional<ParsedTour> tour = draft.add(parser, row, section);
        anyValid = true;
        if (tour.isPresent()) {
          amPm.inspect(tour.get());
          timeZones.inspect(tour.get());
          names.inspect(tour.get());
        } else {
          unselectedLines.set((int) rows.line(row));
        }
      } catch (IllegalArgumentException e) {
        diagnostics.reject(rows.line(row), "", e);
      }
    }
    if (!anyValid && !draft.hasSeveralTables()) { // another sheet may still have valid tours
      diagnostics.discardGoodRows();
    }
    draft.endTable(section, campsByAlias);
    amPm.report(diagnostics);
    timeZones.report();
    names.report(parser.hasDaysOrDates(), diagnostics);
    return unselectedLines;
  }

  private void reportColumnsRead(LayoutReader layout) throws IOException {
    StringJoiner columns = new StringJoiner(", ");
    mapping.roles().forEach(role -> columns.add(role.label() + " = " + mapping.describe(role)));
    mapping.dayColumns().keySet().forEach(day -> columns.add("days = " + mapping.describe(day)));
    IntStream calls =
        mapping.unmappedColumns().filter(layout::isCallColumn).limit(MAX_CALL_COLUMNS_LISTED);
    calls.forEach(i -> columns.add("calls = " + mapping.describe(i)));
    if (columns.length() > 0) {
      reportDetail(mapping.headerLine(), "columns read: " + columns);
    }
  }

  private void reportDetail(long line, String message) throws IOException {
    details.accept(new Note(line, prefix(section) + message));
  }
}
