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
 * Copies a CSV file while replacing or adding the cells of one column. Every other byte of the file
 * is copied unchanged.
 */
final class ColumnSplicer {
  private static final int MAX_BOM_BYTES = 4;

  private final BufferedInputStream source;
  private final OutputStream target;
  private final CodeUnits units;
  private final byte[] buffer = new byte[1 << 13];
  private long sourceOffset; // in code units

  ColumnSplicer(InputStream file, Optional<Charset> encoding, OutputStream output)
      throws IOException {
    source = new BufferedInputStream(file);
    target = new BufferedOutputStream(output);
    units = CodeUnits.of(Decoding.charset(peek(MAX_BOM_BYTES), encoding));
  }

  /**
   * Copies the whole file to the output, with the changes that {@code column} describes.
   *
   * @param sameFile a second stream of the same file, which is parsed to find where each cell lies.
   *     Parsing needs its own stream because the parser reads ahead of the bytes being copied.
   */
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

  /**
   * Adds {@code cell} to the end of the current row, at column index {@code position}. A row that
   * is too short is first padded with empty cells.
   */
  private void appendCell(CsvScanner row, int position, String cell) throws IOException {
    int cellsBefore = Math.min(position, row.cellCount());
    copyUpTo(row.endOffset(cellsBefore - 1));
    // Copy any closing quote and blanks that follow the text of the last cell.
    while (!isAtEndOfCell()) {
      copyUpTo(sourceOffset + 1);
    }
    target.write(units.encode(",".repeat(position - cellsBefore + 1) + cell));
  }

  /**
   * Replaces the text at column index {@code position} of the current row with {@code cell}. Any
   * quotes around the old text are kept.
   */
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
