package mountaintour.file.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Tells from a file's first bytes whether the file is an Excel workbook, some other zip, or
 * neither.
 */
public final class ArchiveDetector {
  /** The number of bytes at the start of a file that show whether it is an archive. */
  public static final int SIGNATURE_LENGTH = 4;

  private static final int NAME_OFFSET = 30;
  private static final int NAME_PREFIX_LENGTH = 8;

  /** The type of file that an input's first bytes indicate. */
  public enum Kind {
    WORKBOOK,
    /**
     * An .xls workbook or a password-protected .xlsx workbook. Both start with the same bytes, so
     * they cannot be told apart here.
     */
    OLD_WORKBOOK,
    OTHER_ZIP,
    NONE
  }

  private ArchiveDetector() {}

  /**
   * Returns the type of a file, judging by the first bytes of the stream {@code start}. Consumes at
   * most 38 bytes of a zip, and at most four bytes of any other file.
   */
  public static Kind detect(InputStream start) throws IOException {
    String signature = readLatin1(start, SIGNATURE_LENGTH);
    if (signature.equals("\u00d0\u00cf\u0011\u00e0")) {
      return Kind.OLD_WORKBOOK;
    }
    if (!signature.equals("PK\u0003\u0004") && !signature.equals("PK\u0005\u0006")) {
      return Kind.NONE;
    }
    readLatin1(start, NAME_OFFSET - signature.length());
    String firstName = readLatin1(start, NAME_PREFIX_LENGTH);
    boolean isWorkbook = firstName.matches("(?s)(\\[Content|_rels/|docProps|xl/|customXm).*");
    return isWorkbook ? Kind.WORKBOOK : Kind.OTHER_ZIP;
  }

  /**
   * Returns a stream with the same bytes as {@code start}, or an empty stream if those bytes are a
   * zip or a workbook. A caller that is looking for a text format uses this to avoid the slow
   * decoding of binary data.
   */
  public static InputStream emptyIfArchive(InputStream start) throws IOException {
    InputStream bytes = new BufferedInputStream(start);
    bytes.mark(NAME_OFFSET + NAME_PREFIX_LENGTH);
    boolean isArchive = detect(bytes) != Kind.NONE;
    bytes.reset();
    return isArchive ? InputStream.nullInputStream() : bytes;
  }

  private static String readLatin1(InputStream input, int count) throws IOException {
    byte[] bytes = new byte[count];
    return new String(bytes, 0, input.readNBytes(bytes, 0, count), ISO_8859_1);
  }
}
