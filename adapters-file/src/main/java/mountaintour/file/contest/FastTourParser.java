package mountaintour.file.contest;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import mountaintour.domain.Timetable;

/**
 * Reads runs of clean, valid tour lines eight bytes at a time. It stops before the first line that
 * is anything else, has a duration of over four digits or is not wholly in the buffer, and leaves
 * that to the plain parser.
 */
final class FastTourParser {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  // This turns digits into their values, and a space into SPACE.
  private static final long ASCII_ZEROS = 0x3030303030303030L;
  private static final int SPACE = ' ' ^ '0';
  private static final int MIN_LINE_LENGTH = 5;
  // Two longs are searched for a line's end, which may be two bytes long.
  private static final int MAX_LOOKAHEAD = MIN_LINE_LENGTH + 2 * Long.BYTES + 2;

  private FastTourParser() {}

  /**
   * Adds tours from number {@code firstTour} on, and gives the number of the first one not added.
   */
  static int read(Tokenizer tokens, Timetable.Builder builder, int firstTour, int campCount) {
    byte[] buffer = tokens.buffer;
    int position = tokens.position;
    int lastSafeStart = tokens.limit - MAX_LOOKAHEAD;
    int tour = firstTour;
    for (; tour < 2 * campCount && position <= lastSafeStart; tour++) {
      // Finding the end first lets the processor start on the next line meanwhile.
      int end = findLineEnd(buffer, position);
      if (end < Long.BYTES) {
        break;
      }
      // One long begins with "camp ", another ends with " hour duration". Lengths are in bits.
      long head = (long) LONGS.get(buffer, position) ^ ASCII_ZEROS;
      int campBits = Long.numberOfTrailingZeros(nonDigits(head)) & 0x38;
      head <<= 56 - campBits;
      long tail = (long) LONGS.get(buffer, end - Long.BYTES) ^ ASCII_ZEROS;
      long separators = nonDigits(tail);
      int durationBits = Long.numberOfLeadingZeros(separators);
      int hourBits = Long.numberOfLeadingZeros(separators << durationBits << 8);
      int duration = parseFourDigits((int) ((tail & ~(-1L >>> durationBits)) >>> 32));
      tail <<= durationBits;
      if (campBits + hourBits + durationBits + 16 != 8 * (end - position)
          || (head >>> 56) != SPACE
          || (tail >>> 56) != SPACE) {
        break;
      }
      int camp =
          campBits <= 32 ? parseFourDigits((int) (head >>> 24)) : parseEightDigits(head << 8);
      int hour = ((((int) (tail >>> 40) & 0x0f0f) * (10 * 0x100 + 1)) >>> 8) & 0xff;
      int rangeChecks =
          (32 - durationBits)
              | (hourBits - 8)
              | (16 - hourBits)
              | (camp - 1)
              | (campCount - camp)
              | (ContestDraft.HOURS_PER_DAY - 1 - hour)
              | (duration - 1);
      if (rangeChecks < 0
          || (buffer[end] != '\n' && (buffer[end] != '\r' || buffer[++end] != '\n'))) {
        break;
      }
      builder.tour(tour >>> 1, camp - 1, hour, duration);
      position = end + 1;
    }
    tokens.position = position;
    tokens.line += tour - firstTour;
    return tour;
  }

  /** Where a line that is clean ends: digits and spaces have bit 5 set, and line ends have not. */
  private static int findLineEnd(byte[] buffer, int start) {
    int position = start + MIN_LINE_LENGTH;
    long ends = ~(long) LONGS.get(buffer, position) & 0x2020202020202020L;
    if (ends == 0) {
      position += Long.BYTES;
      ends = ~(long) LONGS.get(buffer, position) & 0x2020202020202020L;
    }
    return position + (Long.numberOfTrailingZeros(ends) >>> 3);
  }

  /** The top bit of each byte that is not 0 to 9. A carry spoils only bytes after a bad one. */
  private static long nonDigits(long bytes) {
    return (bytes | (bytes + 0x7676767676767676L)) & 0x8080808080808080L;
  }

  /** The number with these digits, the first in the lowest byte, by summing neighbours in turn. */
  private static int parseEightDigits(long digits) {
    long pairs = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
    long fours = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
    return (int) fours * 10_000 + (int) (fours >>> 32);
  }

  private static int parseFourDigits(int digits) {
    int pairs = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff;
    return (pairs * (100 * 0x10000 + 1)) >>> 16;
  }
}
