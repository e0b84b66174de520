package mountaintour.file.contest;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import mountaintour.domain.Timetable;

/**
 * Reads runs of clean, valid tour lines eight bytes at a time. It stops before the first line that
 * is anything else or is not wholly in the buffer, and leaves that to the plain parser.
 */
final class TourLines {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030303030303030L;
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
      // One word holds "camp ", the next "hour duration\n". Positions within them are in bits.
      long one = (long) LONGS.get(buffer, at) ^ ZEROS;
      int campEnd = Long.numberOfTrailingZeros(nonDigits(one)) & 0x38;
      int middle = at + (campEnd >>> 3) + 1;
      long two = (long) LONGS.get(buffer, middle) ^ ZEROS;
      long gaps = nonDigits(two);
      int hourEnd = Long.numberOfTrailingZeros(gaps) & 0x38;
      int durationEnd = Long.numberOfTrailingZeros(gaps & (gaps - 1)) & 0x38;
      int end = middle + (durationEnd >>> 3);
      if (campEnd == 0 || hourEnd == 0 || durationEnd <= hourEnd + 8) {
        break;
      }
      if (buffer[middle - 1] != ' ' || buffer[middle + (hourEnd >>> 3)] != ' ') {
        break;
      }
      if (buffer[end] != '\n' && (buffer[end] != '\r' || buffer[++end] != '\n')) {
        break;
      }
      int camp = value(one, campEnd);
      int hour = value(two, hourEnd);
      int duration = value(two >>> (hourEnd + 8), durationEnd - hourEnd - 8);
      if (((camp - 1) | (camps - camp) | (ContestDraft.DAY - 1 - hour) | (duration - 1)) < 0) {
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

  /** The number whose digits are the lowest {@code bits}, by summing neighbours three times. */
  private static int value(long digits, int bits) {
    long aligned = digits << (64 - bits);
    long pairs = ((aligned * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
    long fours = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
    return (int) ((fours * (10_000 * 0x100000000L + 1)) >>> 32);
  }
}
