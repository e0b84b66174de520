package mountaintour.file.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells zips, workbooks and other files apart by their first bytes. */
public final class ArchiveDetector {
  /** The number of bytes at the start of a file that show whether it is an archive. */
  public static final int SIGNATURE_LENGTH = 4;

  private static final int NAME_OFFSET = 30;
  private static final int NAME_PREFIX_LENGTH = 8;

  /** What an input is. */
  public enum Kind {
    WORKBOOK,
    /** An .xls file, or a workbook with a password. */
    OLD_WORKBOOK,
    OTHER_ZIP,
    NONE
  }

  private ArchiveDetector() {}

  /** Reads four bytes of anything else, and the start of a zip's first name. */
  public static Kind detect(InputStream start) throws IOException {
    String signature = readLatin1(start, SIGNATURE_LENGTH);
    if (signature.equals("\u00d0\u00cf\u0011\u00e0")) {
      return Kind.OLD_WORKBOOK;
    }
    if (!signature.equals("PK\u0003\u0004") && !signature.equals("PK\u0005\u0006")) {
      return Kind.NONE;
    }
    readLatin1(start, NAME_OFFSET - signature.length());
    return readLatin1(start, NAME_PREFIX_LENGTH)
            .matches("(?s)(\\[Content|_rels/|docProps|xl/|customXm).*")
        ? Kind.WORKBOOK
        : Kind.OTHER_ZIP;
  }

  /**
   * The same input, or an empty one in place of an archive, whose bytes are slow to decode as text.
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
