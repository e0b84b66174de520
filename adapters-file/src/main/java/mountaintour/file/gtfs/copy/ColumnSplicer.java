package mountaintour.file.gtfs.copy;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.CsvScanner;
import mountaintour.file.text.Decoding;
import org.apache.commons.io.IOUtils;

/**
 * Copies a CSV file byte for byte, but for the cells of one column. Places in it count in {@link
 * CodeUnits}.
 */
final class ColumnSplicer {
  private static final int MAX_BOM_BYTES = 4;

  private final BufferedInputStream source;
  private final OutputStream target;
  private final CodeUnits units;
  private final byte[] buffer = new byte[1 << 13];
  private long sourceOffset; // in the source

  ColumnSplicer(InputStream file, Optional<Charset> encoding, OutputStream output)
      throws IOException {
    source = new BufferedInputStream(file);
    target = new BufferedOutputStream(output);
    units = CodeUnits.of(Decoding.charset(peek(MAX_BOM_BYTES), encoding));
  }

  /** Finds the cells in a second stream of the same file, since a scanner reads ahead. */
  void copy(InputStream sameFile, BlockIdColumn column) throws IOException, InputException {
    CsvScanner row = new CsvScanner(units.toSingleByte(sameFile));
    while (row.next()) {
      String cell = column.cellsByLine().get(row.line());
      if (cell != null && (column.isNew() || column.position() >= row.cellCount())) {
        appendCell(row, column.position(), cell);
      } else if (cell != null) {
        replaceCell(row, column.position(), cell);
      }
    }
    source.transferTo(target);
    target.flush();
  }

  /** A short row gets the empty cells that it lacks. */
  private void appendCell(CsvScanner row, int position, String cell) throws IOException {
    int cellsBefore = Math.min(position, row.cellCount());
    copyUpTo(row.endOffset(cellsBefore - 1));
    while (!isAtEndOfCell()) {
      copyUpTo(sourceOffset + 1);
    } // a closing quote, and blanks
    target.write(units.encode(",".repeat(position - cellsBefore + 1) + cell));
  }

  /** Any quotes round the cell stay. */
  private void replaceCell(CsvScanner row, int position, String cell) throws IOException {
    copyUpTo(row.startOffset(position));
    source.skipNBytes((row.endOffset(position) - sourceOffset) * units.width());
    sourceOffset = row.endOffset(position);
    target.write(units.encode(cell));
  }

  private void copyUpTo(long end) throws IOException {
    IOUtils.copyLarge(source, target, 0, (end - sourceOffset) * units.width(), buffer);
    sourceOffset = end;
  }

  private boolean isAtEndOfCell() throws IOException {
    byte[] unit = peek(units.width());
    return unit.length < units.width() || ",\r\n".indexOf(units.toSingleByte(unit)) >= 0;
  }

  private byte[] peek(int byteCount) throws IOException {
    source.mark(byteCount);
    byte[] ahead = source.readNBytes(byteCount);
    source.reset();
    return ahead;
  }
}
