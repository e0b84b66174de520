package mountaintour.file.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.EnumSet;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.table.TableReader;
import mountaintour.file.zip.ArchiveDetector;
import mountaintour.file.zip.ArchiveDetector.Kind;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipLimits;
import mountaintour.file.zip.ZipReadException;

/** Reads one timetable from an Excel workbook in the .xlsx format. */
final class XlsxReader implements TimetableReader {
  private static final ZipLimits LIMITS = new ZipLimits(100, 1000);

  @Override
  public Set<String> extensions() {
    return Set.of("xlsx");
  }

  /**
   * Returns false, so that a batch ignores workbooks when it searches a folder for inputs. A
   * workbook often lies next to its CSV export, and the results of the two would have the same file
   * name.
   */
  @Override
  public boolean isSearchedByDefault() {
    return false;
  }

  @Override
  public Set<Selection.Choice> choices() {
    Set<Selection.Choice> choices = EnumSet.of(Selection.Choice.SHEET);
    choices.addAll(TableReader.SUPPORTED_CHOICES);
    return choices;
  }

  @Override
  public boolean recognises(InputStream start, ReadOptions options) throws IOException {
    Kind kind = ArchiveDetector.detect(start);
    return kind == Kind.WORKBOOK || kind == Kind.OLD_WORKBOOK;
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    PushbackInputStream pushback = new PushbackInputStream(input, ArchiveDetector.SIGNATURE_LENGTH);
    byte[] start = pushback.readNBytes(ArchiveDetector.SIGNATURE_LENGTH);
    if (ArchiveDetector.detect(new ByteArrayInputStream(start)) == Kind.OLD_WORKBOOK) {
      throw WorkbookErrors.unsupportedFormat("an .xls workbook, or one with a password");
    }
    pushback.unread(start);
    try (ZipArchive zip = ZipArchive.read(pushback, LIMITS)) {
      listener.found(new SheetSelector(Workbook.read(zip), options, listener).readTimetable());
    } catch (ZipReadException e) {
      throw WorkbookErrors.fromZipError(e);
    }
  }
}
