package mountaintour.file.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.TableLayout;
import mountaintour.file.table.tour.TourCells;
import mountaintour.file.table.tour.TourCollector;
import mountaintour.file.table.unread.Account;
import mountaintour.file.table.unread.Misreadings;
import mountaintour.file.table.unread.UnreadColumns;

/** Reads one timetable from a table, and accounts for each of its rows and columns. */
public final class TableReader {
  /** The choices that a table acts on. */
  public static final Set<Selection.Choice> CHOICES =
      Set.of(
          Selection.Choice.COLUMNS,
          Selection.Choice.DATE,
          Selection.Choice.WEEK,
          Selection.Choice.LAYOUT,
          Selection.Choice.PER);

  private static final int MOST_CALLS_NAMED = 200;

  private final ReadOptions options;
  private final TimetableReader.Listener listener;
  private final String section;
  private final Account account;
  private final Map<String, String> campsByOtherName = new HashMap<>();

  /** {@code section} says where in its file the table is, such as a sheet; or is empty. */
  public TableReader(ReadOptions options, TimetableReader.Listener listener, String section) {
    this.options = options;
    this.listener = listener;
    this.section = section;
    account = new Account(listener, section);
  }

  public void read(Table table) throws IOException, InputException {
    Optional<PendingCase> tours;
    try {
      tours = timetable(table);
    } catch (InputException e) {
      throw section.isEmpty() ? e : inSection(section, e);
    }
    if (tours.isPresent()) {
      listener.found(tours.get());
    }
  }

  /** The same problems, each beginning with where in its file the table is. */
  public static InputException inSection(String section, InputException failure) {
    return new InputException(
        failure.problems().stream()
            .map(problem -> new Problem(problem.line(), section + ": " + problem.message()))
            .toList());
  }

  /** Is empty if rows were refused. */
  private Optional<PendingCase> timetable(Table table) throws IOException, InputException {
    Header header = table.checkedHeader();
    TableLayout layout = TableLayout.of(header, options.encoding(), account);
    UnreadColumns unread = new UnreadColumns(header, layout);
    TourCells cells = gather(table, header, layout, unread);

    TourCollector collector = new TourCollector(cells, options);
    Misreadings misreadings = new Misreadings(header, account);
    collector.read(account, misreadings::inspect);
    if (!account.isSound()) {
      return Optional.empty();
    }
    List<Note> notes = new ArrayList<>(unread.judge(collector.knowsDays()));
    TimetableDraft tours = collector.finish(campsByOtherName);

    misreadings.finish(collector.knowsDays());
    collector.note().ifPresent(note -> notes.add(new Note(0, note)));
    if (collector.notChosen() > 0) {
      detail(0, Phrases.count(collector.notChosen(), "row") + " of other days left out");
    }
    account.report(notes);
    if (!section.isEmpty()) {
      tours.description().setSection(section);
    }
    return Optional.of(new PendingCase(tours, options));
  }

  /** Gives each row to the layout, or to the account. */
  private TourCells gather(Table table, Header header, TableLayout layout, UnreadColumns unread)
      throws IOException, InputException {
    describe(header, layout);
    table.titles().forEach(account::skipTitle);
    Map<Integer, Integer> otherNames = new HashMap<>();
    for (Role camp : List.of(Role.FROM, Role.TO, Role.STOP)) {
      header.otherNames(camp).ifPresent(other -> otherNames.put(other, header.position(camp)));
    }
    CampCount camps = new CampCount(header, options);
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (row.width() > 0 && layout.take(row)) {
          account.take(row);
          camps.count(row);
          unread.inspect(row);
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
    if (account.isSound() && cells.rows() == 0) {
      throw new InputException(header.row().line(), "there are no tours below the header");
    }
    return cells;
  }

  private void describe(Header header, TableLayout layout) throws IOException {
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
    listener.detail(new Note(line, account.inSection(message)));
  }
}
