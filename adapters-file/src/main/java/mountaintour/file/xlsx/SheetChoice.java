package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.NameKey;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowSource;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.advice.Advice;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.zip.ZipReadException;

/** Reads the sheets that the user named as one timetable, or else the first that holds one. */
final class SheetChoice {
  private static final int SHEETS_SHOWN = 50;

  private final Workbook workbook;
  private final ReadOptions options;
  private final TimetableReader.Listener listener;
  private final TableReader reader;
  private final List<Note> notes = new ArrayList<>();

  /**
   * What a first look at a sheet shows.
   *
   * @param hasTable whether it has a header that will do
   * @param hasTimes whether some row has two cells that can only be times
   * @param cameClose whether it has a header that lacks only some columns
   */
  private record Look(
      Workbook.Sheet sheet, boolean hasTable, boolean hasTimes, boolean cameClose) {}

  SheetChoice(Workbook workbook, ReadOptions options, TimetableReader.Listener listener) {
    this.workbook = workbook;
    this.options = options;
    this.listener = listener;
    reader = new TableReader(options, listener::note, listener::detail);
  }

  PendingCase timetable() throws IOException, InputException {
    List<Workbook.Sheet> sheets =
        options.selection().sheets().isEmpty() ? List.of(firstWithATimetable()) : named();
    List<SheetTop> tops = new ArrayList<>();
    for (Workbook.Sheet sheet : sheets) {
      tops.add(add(sheet));
    }
    PendingCase tours;
    try {
      tours = reader.finish();
    } catch (InputException e) {
      throw tops.size() == 1 ? new Advice(options, tops.get(0)).addTo(e) : e;
    }
    for (Note note : notes) {
      listener.note(note);
    }
    return tours;
  }

  private SheetTop add(Workbook.Sheet sheet) throws IOException, InputException {
    try (SheetRows rows = workbook.open(sheet)) {
      SheetTop top = new SheetTop(rows);
      try {
        reader.add(table(sheet, top), section(sheet));
      } catch (InputException e) {
        top.fill();
        throw new Advice(options, top).addTo(e);
      }
      rows.notes().forEach(note -> notes.add(note.withPrefix(section(sheet) + ": ")));
      return top;
    }
  }

  private Table table(Workbook.Sheet sheet, RowSource rows) throws IOException, InputException {
    HeaderSearch search = HeaderSearch.forTimetable(options);
    try {
      return search.find(rows).orElseThrow(search::failure);
    } catch (InputException e) {
      throw TableReader.inSection(section(sheet), e);
    }
  }

  /** If no visible sheet has one, this gives the likeliest, so that its refusal can say why. */
  private Workbook.Sheet firstWithATimetable() throws IOException, InputException {
    List<Workbook.Sheet> visible =
        workbook.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
    if (visible.isEmpty()) {
      throw new InputException(0, "the workbook has no sheet to be seen");
    }
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<Look> looks = new ArrayList<>();
    for (Workbook.Sheet sheet : visible) {
      looks.add(look(sheet));
    }
    // Any block of numbers passes for a grid whose times are written as 0605.
    boolean needsTimes =
        options.selection().has(Selection.Choice.LAYOUT)
            && looks.stream().anyMatch(look -> look.hasTable() && look.hasTimes());
    Predicate<Look> willDo = look -> look.hasTable() && (look.hasTimes() || !needsTimes);
    Optional<Look> first = looks.stream().filter(willDo).findFirst();
    if (first.isEmpty()) {
      return looks.stream()
          .filter(look -> look.hasTimes() || look.cameClose())
          .findFirst()
          .orElse(looks.get(0))
          .sheet();
    }
    List<String> others =
        looks.stream()
            .filter(look -> !look.equals(first.get()) && (willDo.test(look) || look.hasTimes()))
            .map(look -> Printable.quoted(look.sheet().name()))
            .toList();
    String read = "read " + section(first.get().sheet());
    listener.note(
        others.isEmpty()
            ? new Note(0, read + ", the first with a timetable; --sheet chooses another")
            : Note.warning(
                0,
                read
                    + " alone, but there is also a timetable in "
                    + Phrases.abbreviatedList(others, SHEETS_SHOWN)
                    + "; name each sheet to read with --sheet"));
    return first.get().sheet();
  }

  /** A sheet that cannot be read may well hold the timetable, so it counts as having one. */
  private Look look(Workbook.Sheet sheet) throws IOException, InputException {
    HeaderSearch search = HeaderSearch.forTimetable(options);
    try (SheetRows all = workbook.open(sheet)) {
      Optional<Header> header = search.find(all).map(Table::uncheckedHeader);
      List<Row> rows = header.or(search::closest).map(Header::sample).orElse(List.of());
      boolean hasTimes =
          rows.stream()
              .anyMatch(row -> row.cells().stream().filter(ValueKind.TIME::matches).count() > 1);
      return new Look(
          sheet,
          header.isPresent() && !rows.isEmpty(),
          hasTimes,
          header.isPresent() || search.cameClose());
    } catch (InputException | ZipReadException e) {
      return new Look(sheet, /* hasTable= */ true, /* hasTimes= */ true, /* cameClose= */ true);
    }
  }

  private List<Workbook.Sheet> named() throws InputException {
    List<Workbook.Sheet> all = workbook.sheets();
    Set<Workbook.Sheet> found = new LinkedHashSet<>();
    for (String wanted : options.selection().sheets()) {
      Optional<Workbook.Sheet> sheet =
          all.stream()
              .filter(one -> one.name().equals(wanted))
              .findFirst()
              .or(
                  () ->
                      all.stream()
                          .filter(one -> NameKey.of(one.name()).equals(NameKey.of(wanted)))
                          .findFirst());
      if (sheet.isEmpty()) {
        String names =
            Phrases.abbreviatedList(
                all.size(), SHEETS_SHOWN, i -> Printable.quoted(all.get(i).name()));
        throw new InputException(
            0, "there is no sheet " + Printable.quoted(wanted) + "; the sheets are " + names);
      }
      found.add(sheet.get());
    }
    return List.copyOf(found);
  }

  private static String section(Workbook.Sheet sheet) {
    return "sheet " + Printable.quoted(sheet.name());
  }
}
