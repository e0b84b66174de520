package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
import mountaintour.file.table.advice.OptionAdvisor;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.value.ValueKind;
import mountaintour.file.xlsx.Workbook.Sheet;
import mountaintour.file.zip.ZipReadException;

/**
 * Chooses the sheets of a workbook to read, and reads them as one timetable. These are the sheets
 * that the user named, or else the first visible sheet that holds a timetable.
 */
final class SheetSelector {
  private static final int MAX_SHEETS_SHOWN = 50;

  private final Workbook workbook;
  private final ReadOptions options;
  private final TimetableReader.Listener listener;
  private final TableReader reader;
  private final List<Note> notes = new ArrayList<>();

  /**
   * The result of examining the first rows of a sheet for a timetable.
   *
   * @param hasTable whether the sheet has a header with all required columns, and rows below it
   * @param hasTimes whether some row has two or more cells that are unmistakably times, such as
   *     {@code 06:05}
   * @param hasAnyHeader whether the sheet has a header at all, even if required columns are missing
   */
  private record SheetPreview(
      Sheet sheet, boolean hasTable, boolean hasTimes, boolean hasAnyHeader) {}

  SheetSelector(Workbook workbook, ReadOptions options, TimetableReader.Listener listener) {
    this.workbook = workbook;
    this.options = options;
    this.listener = listener;
    reader = new TableReader(options, listener::note, listener::detail);
  }

  PendingCase readTimetable() throws IOException, InputException {
    List<SheetSample> samples = new ArrayList<>();
    for (Sheet sheet : chooseSheets()) {
      samples.add(addSheet(sheet));
    }
    PendingCase timetable;
    try {
      timetable = reader.finish();
    } catch (InputException e) {
      throw samples.size() == 1 ? new OptionAdvisor(options, samples.get(0)).addAdvice(e) : e;
    }
    for (Note note : notes) {
      listener.note(note);
    }
    return timetable;
  }

  private Collection<Sheet> chooseSheets() throws IOException, InputException {
    Set<Sheet> named = new LinkedHashSet<>();
    for (String name : options.selection().sheets()) {
      named.add(findSheet(name));
    }
    return named.isEmpty() ? List.of(findFirstTimetableSheet()) : named;
  }

  private SheetSample addSheet(Sheet sheet) throws IOException, InputException {
    try (SheetRows rows = workbook.open(sheet)) {
      SheetSample sample = new SheetSample(rows);
      try {
        Table table = findTable(sheet, sample);
        reader.add(table, label(sheet));
        rows.notes(table.filter().excludedLines())
            .forEach(note -> notes.add(note.withPrefix(label(sheet) + ": ")));
      } catch (InputException e) {
        sample.fill();
        throw new OptionAdvisor(options, sample).addAdvice(e);
      }

      return sample;
    }
  }

  private Table findTable(Sheet sheet, RowSource rows) throws IOException, InputException {
    HeaderSearch search = HeaderSearch.forTimetable(options);
    try {
      return search.find(rows).orElseThrow(search::noHeaderFailure);
    } catch (InputException e) {
      throw TableReader.inSection(label(sheet), e);
    }
  }

  /**
   * Returns the first visible sheet that holds a timetable. If there is none, returns the sheet
   * that looks most like a timetable, so that reading that sheet gives the user a helpful error.
   */
  private Sheet findFirstTimetableSheet() throws IOException, InputException {
    List<Sheet> visible = workbook.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
    if (visible.isEmpty()) {
      throw new InputException(0, "the workbook has no visible sheet");
    }
    if (visible.size() == 1) {
      return visible.get(0);
    }
    List<SheetPreview> previews = new ArrayList<>();
    for (Sheet sheet : visible) {
      previews.add(preview(sheet));
    }
    // With --layout, any block of numbers could be times such as 0605. So a sheet with unmistakable
    // times is preferred.
    boolean needsTimes =
        options.selection().has(Selection.Choice.LAYOUT)
            && previews.stream().anyMatch(preview -> preview.hasTable() && preview.hasTimes());
    Predicate<SheetPreview> isSuitable =
        preview -> preview.hasTable() && (preview.hasTimes() || !needsTimes);
    Optional<SheetPreview> first = previews.stream().filter(isSuitable).findFirst();
    if (first.isEmpty()) {
      return previews.stream()
          .filter(preview -> preview.hasTimes() || preview.hasAnyHeader())
          .findFirst()
          .orElse(previews.get(0))
          .sheet();
    }
    Sheet chosen = first.get().sheet();
    previews.remove(first.get());
    previews.removeIf(preview -> !isSuitable.test(preview) && !preview.hasTimes());
    listener.note(noteOnChoice(chosen, previews.stream().map(SheetPreview::sheet).toList()));
    return chosen;
  }

  private static Note noteOnChoice(Sheet chosen, List<Sheet> others) {
    if (others.isEmpty()) {
      return new Note(
          0,
          "read " + label(chosen) + ", the first with a timetable. Use --sheet to choose another.");
    }
    String format =
        "read only %s, but there is also a timetable in %s. Name each sheet to read with --sheet";
    return Note.warning(0, format.formatted(label(chosen), listNames(others)));
  }

  /**
   * Examines the first rows of {@code sheet} for a timetable. A sheet that cannot be read is
   * assumed to hold a timetable, so that it is not silently passed over.
   */
  private SheetPreview preview(Sheet sheet) throws IOException, InputException {
    HeaderSearch search = HeaderSearch.forTimetable(options);
    try (SheetRows sheetRows = workbook.open(sheet)) {
      Optional<ColumnMapping> header = search.find(sheetRows).map(Table::mapping);
      List<Row> rows =
          header.or(search::closestMapping).map(ColumnMapping::sample).orElse(List.of());
      boolean hasTimes =
          rows.stream()
              .anyMatch(row -> row.cells().stream().filter(ValueKind.TIME::matches).count() > 1);
      boolean hasAnyHeader = header.isPresent() || search.foundPartialHeader();
      return new SheetPreview(sheet, header.isPresent() && !rows.isEmpty(), hasTimes, hasAnyHeader);
    } catch (InputException | ZipReadException e) {
      return new SheetPreview(
          sheet, /* hasTable= */ true, /* hasTimes= */ true, /* hasAnyHeader= */ true);
    }
  }

  /**
   * Returns the sheet called {@code name}. An exact match is preferred to one that differs in
   * letter case or white space.
   */
  private Sheet findSheet(String name) throws InputException {
    List<Sheet> sheets = workbook.sheets();
    String key = NameKey.of(name);
    Optional<Sheet> exact = sheets.stream().filter(sheet -> sheet.name().equals(name)).findFirst();
    Stream<Sheet> similar = sheets.stream().filter(sheet -> NameKey.of(sheet.name()).equals(key));
    String message = "there is no sheet " + Printable.quoted(name) + ". The sheets are ";
    return exact
        .or(similar::findFirst)
        .orElseThrow(() -> new InputException(0, message + listNames(sheets)));
  }

  private static String listNames(List<Sheet> sheets) {
    return Phrases.abbreviatedList(
        sheets.size(), MAX_SHEETS_SHOWN, i -> Printable.quoted(sheets.get(i).name()));
  }

  private static String label(Sheet sheet) {
    return "sheet " + Printable.quoted(sheet.name());
  }
}
