package mountaintour.file.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Distinguishes workbooks, other zips and all other files by their first bytes. */
public final class ArchiveDetector {
  /** The number of bytes at the start of a file that show whether it is an archive. */
  public static final int SIGNATURE_LENGTH = 4;

  private static final int NAME_OFFSET = 30;
  private static final int NAME_PREFIX_LENGTH = 8;

  /** The type of file that an input's first bytes indicate. */
  public enum Kind {
    WORKBOOK,
    /** An .xls workbook or a password-protected workbook, which have the same signature. */
    OLD_WORKBOOK,
    OTHER_ZIP,
    NONE
  }

  private ArchiveDetector() {}

  /**
   * Returns the type of the file that begins with {@code start}. For a zip, this reads up to the
   * start of the first entry's name. For any other file, it reads only four bytes.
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
   * Returns a stream with the same bytes as {@code start}, or an empty stream if the input is a zip
   * or a workbook. This saves decoding an archive's bytes as text, which is slow.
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
