package mountaintour.file.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.NameKey;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.TableReader;
import mountaintour.file.table.header.HeaderSearch;
import mountaintour.file.table.header.Table;
import mountaintour.file.zip.Archives;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipFailure;
import mountaintour.file.zip.ZipLimit;

/** Reads one timetable from a sheet of a workbook. */
final class XlsxReader implements TimetableReader {
  private static final ZipLimit LIMIT = new ZipLimit(100, 1000);
  private static final byte[] OLD_SIGNATURE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
  private static final int SHEETS_SHOWN = 50;

  @Override
  public Set<String> extensions() {
    return Set.of("xlsx");
  }

  /** A workbook beside its CSV export would otherwise claim the same result. */
  @Override
  public boolean isSearchedByDefault() {
    return false;
  }

  @Override
  public Set<Selection.Choice> choices() {
    Set<Selection.Choice> choices = EnumSet.of(Selection.Choice.SHEET);
    choices.addAll(TableReader.CHOICES);
    return choices;
  }

  @Override
  public boolean recognises(InputStream start, ReadOptions options) throws IOException {
    Archives.Kind kind = Archives.kind(start);
    return kind == Archives.Kind.WORKBOOK || kind == Archives.Kind.OLD_WORKBOOK;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    PushbackInputStream whole = new PushbackInputStream(input, OLD_SIGNATURE.length);
    byte[] start = whole.readNBytes(OLD_SIGNATURE.length);
    if (Arrays.equals(start, OLD_SIGNATURE)) {
      throw Refusals.otherFormat("an .xls workbook, or one with a password");
    }
    whole.unread(start);
    try (ZipArchive zip = ZipArchive.read(whole, LIMIT)) {
      readFirstTimetable(new Workbook(zip), options, listener);
    } catch (ZipFailure e) {
      throw Refusals.of(e);
    }
  }

  private static void readFirstTimetable(Workbook workbook, ReadOptions options, Listener listener)
      throws IOException, InputException {
    List<Workbook.Sheet> sheets = candidates(workbook.sheets(), options.selection());
    Optional<InputException> failure = Optional.empty();
    for (Workbook.Sheet sheet : sheets) {
      String part = "sheet " + Printable.quoted(sheet.name());
      HeaderSearch search = HeaderSearch.forTimetable(options);
      try (SheetRows rows = workbook.open(sheet)) {
        Optional<Table> table = find(search, rows, part);
        if (table.isPresent()) {
          if (sheets.size() > 1) {
            listener.note(
                new Note(
                    0, "read " + part + ", the first with a timetable; --sheet chooses another"));
          }
          new TableReader(options, listener, part).read(table.get());
          for (Note note : rows.notes()) {
            listener.note(new Note(note.line(), part + ": " + note.message()));
          }
          return;
        }
        if (failure.isEmpty() || search.cameClose()) {
          failure = Optional.of(TableReader.inSection(part, search.failure()));
        }
      }
    }
    throw failure.orElse(new InputException(0, "the workbook has no sheet to be seen"));
  }

  /** The sheet that the user named, or else all that are not hidden. */
  private static List<Workbook.Sheet> candidates(List<Workbook.Sheet> sheets, Selection selection)
      throws InputException {
    if (selection.sheet().isEmpty()) {
      return sheets.stream().filter(sheet -> !sheet.hidden()).toList();
    }
    String wanted = selection.sheet().get();
    List<Workbook.Sheet> found =
        sheets.stream()
            .filter(sheet -> NameKey.of(sheet.name()).equals(NameKey.of(wanted)))
            .toList();
    if (found.isEmpty()) {
      String names =
          Phrases.some(sheets.size(), SHEETS_SHOWN, i -> Printable.quoted(sheets.get(i).name()));
      throw new InputException(
          0, "there is no sheet " + Printable.quoted(wanted) + "; the sheets are " + names);
    }
    return found;
  }

  private static Optional<Table> find(HeaderSearch search, SheetRows rows, String part)
      throws IOException, InputException {
    try {
      return search.find(rows);
    } catch (InputException e) {
      throw TableReader.inSection(part, e);
    }
  }
}
