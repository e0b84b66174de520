package mountaintour.file.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import mountaintour.file.zip.ZipArchive.Entry;

/**
 * Reads a zip's central directory, which is the list of files at the end of the zip. The format is
 * specified in section 4.3 of PKWARE's APPNOTE.TXT. See the package documentation for why no zip
 * library is used.
 */
record CentralDirectory(SpooledInput zip) {
  private static final HeaderType LOCAL = new HeaderType(0x04034b50, 30);
  private static final HeaderType CENTRAL = new HeaderType(0x02014b50, 46);
  private static final HeaderType END = new HeaderType(0x06054b50, 22);
  private static final HeaderType ZIP64_END = new HeaderType(0x06064b50, 56);
  private static final HeaderType ZIP64_LOCATOR = new HeaderType(0x07064b50, 20);
  private static final int MAX_COMMENT_LENGTH = 0xffff;
  private static final int MAX_NAME_LENGTH = 1024;
  private static final int ZIP64_EXTRA_ID = 1;
  private static final int UNICODE_PATH_EXTRA_ID = 0x7075;
  private static final long SEE_ZIP64_EXTRA = 0xffffffffL;
  private static final int ENCRYPTED_FLAG = 1;

  /**
   * One type of header in the zip format.
   *
   * @param signature the four bytes with which every header of this type starts
   * @param length the size of the header in bytes, without variable-length fields such as a file
   *     name
   */
  private record HeaderType(int signature, int length) {}

  /**
   * Where a zip's central directory (its list of files) lies.
   *
   * @param start the directory's offset in the zip, in bytes
   * @param length the directory's size in bytes
   * @param count the number of entries in the directory
   */
  private record Extent(long start, long length, long count) {}

  /**
   * Returns the files that the zip's central directory lists, in the same order. Folders are left
   * out.
   */
  List<Entry> readEntries() throws IOException {
    Extent directory = findDirectory();
    List<Entry> entries = new ArrayList<>();
    int count = 0;
    for (long position = directory.start(); position - directory.start() < directory.length(); ) {
      ZipLimits.checkFileCount(++count);
      ByteBuffer header = readHeader(CENTRAL, position);
      int nameLength = header.getChar(28);
      int extraLength = header.getChar(30);
      int commentLength = header.getChar(32);
      position += CENTRAL.length();
      byte[] name = readBytes(position, nameLength).array();
      Entry entry = readEntry(header, name, readBytes(position + nameLength, extraLength));
      if (!entry.name().endsWith("/")) {
        entries.add(entry);
      }
      position += nameLength + extraLength + commentLength;
    }
    if (count != directory.count()) {
      throw ZipReadException.damaged();
    }
    return entries;
  }

  /**
   * Finds the zip's central directory (its list of files) by reading the "end of central directory"
   * record. That record is found by searching backwards from the end of the zip, because a comment
   * of unknown length may follow the record.
   */
  private Extent findDirectory() throws IOException {
    long start = Math.max(0, zip.size - END.length() - MAX_COMMENT_LENGTH);
    ByteBuffer tail = readBytes(start, (int) (zip.size - start));
    for (int position = tail.limit() - END.length(); position >= 0; position--) {
      if (tail.getInt(position) == END.signature()) {
        long end = start + position;
        long locator = end - ZIP64_LOCATOR.length();
        if (locator >= 0 && readBytes(locator, 4).getInt() == ZIP64_LOCATOR.signature()) {
          ByteBuffer header = readHeader(ZIP64_END, readHeader(ZIP64_LOCATOR, locator).getLong(8));
          return new Extent(header.getLong(48), header.getLong(40), header.getLong(32));
        }
        // A comment or a nested zip may hold the signature too, but only the real end record
        // directly follows the directory.
        ByteBuffer header = readHeader(END, end);
        if (unsignedInt(header, 16) + unsignedInt(header, 12) == end) {
          return new Extent(unsignedInt(header, 16), unsignedInt(header, 12), header.getChar(10));
        }
      }
    }
    throw new ZipReadException(ZipReadException.Kind.CUT_SHORT, "the zip is cut short");
  }

  private Entry readEntry(ByteBuffer header, byte[] name, ByteBuffer extras) throws IOException {
    byte[] fullName = preferUnicodeName(name, extras);
    if (fullName.length > MAX_NAME_LENGTH) {
      throw ZipReadException.limitExceeded("has a name of more than " + MAX_NAME_LENGTH + " bytes");
    }
    ByteBuffer zip64 = findExtra(ZIP64_EXTRA_ID, extras);
    long size = widen(unsignedInt(header, 24), zip64);
    long compressedSize = widen(unsignedInt(header, 20), zip64);
    long localPosition = widen(unsignedInt(header, 42), zip64);

    // Names have no checksum, so the name is compared with the copy in the file's local header.
    ByteBuffer local = readHeader(LOCAL, localPosition);
    byte[] localName = readBytes(localPosition + LOCAL.length(), local.getChar(26)).array();
    if (!Arrays.equals(name, localName) && !asciiPart(name).equals(asciiPart(localName))) {
      throw ZipReadException.damaged();
    }
    long start = localPosition + LOCAL.length() + localName.length + local.getChar(28);
    boolean encrypted = ((header.getChar(8) | local.getChar(6)) & ENCRYPTED_FLAG) != 0;
    int method = header.getChar(10);
    long crc = unsignedInt(header, 16);
    return new Entry(decodeName(fullName), size, start, compressedSize, method, encrypted, crc);
  }

  /**
   * Returns the UTF-8 name in an entry's Unicode Path field, or {@code name} if there is no such
   * field. Some programs add the field to a name in a legacy code page. Its first five bytes are a
   * version and the checksum of {@code name}. If the checksum differs, the file has been renamed
   * since, and the field is ignored.
   */
  private static byte[] preferUnicodeName(byte[] name, ByteBuffer extras) {
    ByteBuffer field = findExtra(UNICODE_PATH_EXTRA_ID, extras);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    if (field.remaining() <= 5 || field.get() != 1 || field.getInt() != (int) checksum.getValue()) {
      return name;
    }
    byte[] unicodeName = new byte[field.remaining()];
    field.get(unicodeName);
    return unicodeName;
  }

  /**
   * Returns the data of one of a zip entry's "extra fields", or an empty buffer if it is missing.
   *
   * @param allExtras the entry's extra fields, each of which consists of an ID, a length and data
   */
  private static ByteBuffer findExtra(int wantedId, ByteBuffer allExtras) {
    ByteBuffer extras = allExtras.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    while (extras.remaining() >= 4) {
      int id = extras.getChar();
      int length = Math.min(extras.getChar(), extras.remaining());
      if (id == wantedId) {
        return extras.limit(extras.position() + length);
      }
      extras.position(extras.position() + length);
    }
    return extras.limit(extras.position());
  }

  /**
   * Returns the true value of a 32-bit size or offset in a zip header. This is normally {@code
   * number} itself. A value too large for 32 bits is stored as 0xFFFFFFFF, and is then read from
   * the next eight bytes of {@code zip64}.
   */
  private static long widen(long number, ByteBuffer zip64) throws ZipReadException {
    long wide =
        number == SEE_ZIP64_EXTRA && zip64.remaining() >= Long.BYTES ? zip64.getLong() : number;
    if (wide < 0) {
      throw ZipReadException.damaged();
    }
    return wide;
  }

  /**
   * Decodes the file name of a zip entry, and replaces backslashes with slashes. Tries UTF-8 first,
   * because many programs write UTF-8 names without setting the zip's UTF-8 flag. Falls back on
   * IBM437, the zip format's default encoding, which can decode any bytes.
   */
  private static String decodeName(byte[] name) {
    String text = new String(name, UTF_8);
    String path = text.indexOf('\ufffd') < 0 ? text : new String(name, Charset.forName("IBM437"));
    return path.replace('\\', '/');
  }

  /**
   * Returns the ASCII characters of {@code name}, with backslashes replaced by slashes. A zip
   * stores each file name twice, and some programs use different encodings or slashes for the two
   * copies. Comparing only the ASCII characters tolerates that.
   */
  private static String asciiPart(byte[] name) {
    return new String(name, ISO_8859_1).replace('\\', '/').replaceAll("\\P{ASCII}", "");
  }

  private ByteBuffer readHeader(HeaderType header, long position) throws IOException {
    ByteBuffer bytes = readBytes(position, header.length());
    if (bytes.getInt(0) != header.signature()) {
      throw ZipReadException.damaged();
    }
    return bytes;
  }

  private ByteBuffer readBytes(long position, int length) throws IOException {
    return ByteBuffer.wrap(zip.openRange(position, length).readNBytes(length))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long unsignedInt(ByteBuffer header, int offset) {
    return Integer.toUnsignedLong(header.getInt(offset));
  }
}
