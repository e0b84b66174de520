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
final class TourLines {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  // This turns digits into their values, and a space into SPACE.
  private static final long ZEROS = 0x3030303030303030L;
  private static final int SPACE = ' ' ^ '0';
  // Two words and the line feed after a carriage return.
  private static final int REACH = 17;

  private TourLines() {}

  /** Adds tours from number {@code first} on, and gives the number of the first one not added. */
  static int read(Words words, Timetable.Builder builder, int first, int camps) {
    byte[] buffer = words.buffer;
    int at = words.position;
    int last = words.limit - REACH;
    int tour = first;
    for (; tour < 2 * camps && at <= last; tour++) {
      // One word begins with "camp ", the next with "hour duration". Lengths are in bits.
      long one = (long) LONGS.get(buffer, at) ^ ZEROS;
      int campLength = Long.numberOfTrailingZeros(nonDigits(one)) & 0x38;
      int middle = at + 1 + (campLength >>> 3);
      one <<= 56 - campLength;
      long two = (long) LONGS.get(buffer, middle) ^ ZEROS;
      int padding = (int) (two >>> 9) & 8; // a leading zero for the hour, if a space comes second
      two <<= padding;
      if ((one >>> 56) != SPACE
          || (nonDigits((int) two) & 0x8080) != 0
          || (byte) (two >> 16) != SPACE) {
        break;
      }
      int camp = valueOfEight(one << 8);
      int hour = (((int) two * (10 * 0x100 + 1)) >>> 8) & 0xff;
      int durationLength = Integer.numberOfTrailingZeros(nonDigits((int) (two >>> 24))) & 0x38;
      int duration = valueOfFour((int) ((two >>> 24) << (32 - durationLength)));
      int end = middle + 3 + ((durationLength - padding) >> 3);
      if (buffer[end] != '\n' && (buffer[end] != '\r' || buffer[++end] != '\n')) {
        break;
      }
      if (camp < 1 || camp > camps || hour >= ContestDraft.DAY || duration < 1) {
        break;
      }
      builder.tour(tour >>> 1, camp - 1, hour, duration);
      at = end + 1;
    }
    words.position = at;
    words.line += tour - first;
    return tour;
  }

  /** The top bit of each byte that is not 0 to 9. A carry spoils only bytes after a bad one. */
  private static long nonDigits(long bytes) {
    return (bytes | (bytes + 0x7676767676767676L)) & 0x8080808080808080L;
  }

  private static int nonDigits(int bytes) {
    return (bytes | (bytes + 0x76767676)) & 0x80808080;
  }

  /** The number with these digits, the first in the lowest byte, by summing neighbours in turn. */
  private static int valueOfEight(long digits) {
    long pairs = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
    long fours = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
    return (int) fours * 10_000 + (int) (fours >>> 32);
  }

  private static int valueOfFour(int digits) {
    int pairs = ((digits * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff;
    return (pairs * (100 * 0x10000 + 1)) >>> 16;
  }
}
