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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.TableLayout;
import mountaintour.file.table.tour.TableTours;
import mountaintour.file.table.tour.TourCells;
import mountaintour.file.table.tour.TourCollector;
import mountaintour.file.table.unread.Account;
import mountaintour.file.table.unread.CancelledRows;
import mountaintour.file.table.unread.Misreadings;
import mountaintour.file.table.unread.UnreadColumns;
import mountaintour.file.table.value.WeekdayText;

/**
 * One table on its way to a draft: first its rows are gathered, and then they are read as tours.
 */
final class TableReading {
  private static final int MOST_CALLS_NAMED = 200;

  private final String section;
  private final NoteSink details;
  private final Account account;
  private final Map<String, String> campsByOtherName = new HashMap<>();
  private final CancelledRows cancelled;
  private final Header header;
  private final UnreadColumns unread;
  private final TableTours tours;

  TableReading(Table table, String section, ReadOptions options, NoteSink details)
      throws IOException, InputException {
    this.section = section;
    this.details = details;
    account = new Account(options.selection().skipsBadRows());
    try {
      header = table.checkedHeader();
      TableLayout layout = TableLayout.of(header, options.encoding(), account);
      unread =
          new UnreadColumns(
              header,
              IntStream.range(0, header.row().cells().size())
                  .filter(layout::readsCallsIn)
                  .boxed()
                  .collect(Collectors.toSet()));
      cancelled = new CancelledRows(header);
      describe(layout);
      tours =
          new TableTours(
              gather(table, layout, new CampCount(header, options)), options.selection());
    } catch (InputException e) {
      throw TableReader.inSection(section, account.before(e));
    }
  }

  static String prefix(String section) {
    return section.isEmpty() ? "" : section + ": ";
  }

  TableTours tours() {
    return tours;
  }

  /** Gives what there is to say about the table. */
  List<Note> addTo(TourCollector collector) throws IOException, InputException {
    List<Note> notes = new ArrayList<>();
    try {
      Misreadings misreadings = new Misreadings(header, account);
      BitSet notChosen = collector.add(tours, section, account, misreadings::inspect);
      collector.alias(campsByOtherName);
      account.requireSound();
      notes.addAll(unread.judge(tours.knowsDays()));
      misreadings.finish(tours.knowsDays());
      cancelled.warning(notChosen).ifPresent(notes::add);
      if (!notChosen.isEmpty()) {
        detail(0, Phrases.count(notChosen.cardinality(), "row") + " of other days left out");
      }
    } catch (InputException e) {
      throw TableReader.inSection(section, account.before(e));
    }
    tours.note().ifPresent(note -> notes.add(new Note(0, note)));
    if (!tours.knowsDays() && collector.hasSeveralTables() && WeekdayText.mentionsDays(section)) {
      notes.add(
          Note.warning(
              0,
              "its name speaks of days, but its tours are taken as daily; give it a column of days, or read it alone"));
    }
    notes.addAll(account.notes());
    return notes.stream().map(note -> note.withPrefix(prefix(section))).toList();
  }

  /** Gives each row to the layout, or to the account. */
  private TourCells gather(Table table, TableLayout layout, CampCount camps)
      throws IOException, InputException {
    table.titles().forEach(account::skipTitle);
    Map<Integer, Integer> otherNames = new HashMap<>();
    for (Role camp : List.of(Role.FROM, Role.TO, Role.STOP)) {
      header.otherNames(camp).ifPresent(other -> otherNames.put(other, header.position(camp)));
    }
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (row.width() > 0 && layout.take(row)) {
          account.take(row);
          camps.count(row);
          unread.inspect(row);
          cancelled.inspect(row);
          otherNames.forEach(
              (other, camp) -> campsByOtherName.putIfAbsent(row.cell(other), row.cell(camp)));
        } else {
          account.skip(row);
        }
      } catch (IllegalArgumentException e) {
        account.refuse(row.line(), String.valueOf(e.getMessage()));
      }
    }
    TourCells cells = layout.finish();
    if (cells.rows() == 0) {
      throw new InputException(header.row().line(), "there are no tours below the header");
    }
    return cells;
  }

  private void describe(TableLayout layout) throws IOException {
    Stream<String> roles =
        header.roles().stream()
            .map(role -> role.label() + " = " + header.describe(header.position(role)));
    Stream<String> marks =
        header.dayMarks().keySet().stream().map(position -> "days = " + header.describe(position));
    Stream<String> calls =
        header
            .unread()
            .filter(layout::readsCallsIn)
            .mapToObj(position -> "calls = " + header.describe(position))
            .limit(MOST_CALLS_NAMED);
    String columns =
        Stream.of(roles, marks, calls).flatMap(part -> part).collect(Collectors.joining(", "));
    if (!columns.isEmpty()) {
      detail(header.row().line(), "columns read: " + columns);
    }
  }

  private void detail(long line, String message) throws IOException {
    details.accept(new Note(line, prefix(section) + message));
  }
}
