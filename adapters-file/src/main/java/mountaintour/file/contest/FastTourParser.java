package mountaintour.file.contest;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import mountaintour.domain.Timetable;

/**
 * A fast parser for consecutive, well-formed lines that each give one tour. It processes eight
 * bytes at a time in a {@code long}. It stops at the first line that it cannot handle, and leaves
 * that line to the slower {@link CaseParser}. Such a line may be invalid or oddly spaced, have a
 * duration of more than four digits, or extend beyond the buffer.
 */
final class FastTourParser {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  // XOR with this constant turns each digit into its value, and a space into SPACE.
  private static final long ASCII_ZEROS = 0x3030303030303030L;
  private static final int SPACE = ' ' ^ '0';
  private static final int MIN_LINE_LENGTH = 5;
  // Two longs are searched for the line terminator, which may be two bytes long.
  private static final int MAX_LOOKAHEAD = MIN_LINE_LENGTH + 2 * Long.BYTES + 2;

  private FastTourParser() {}

  /**
   * Parses as many consecutive lines as it can, each giving one tour, and adds those tours to
   * {@code builder}.
   *
   * @param firstTour the index, within the current timetable, of the next tour to parse
   * @return the index of the first tour that was not parsed
   */
  static int read(Tokenizer tokens, Timetable.Builder builder, int firstTour, int campCount) {
    byte[] buffer = tokens.buffer;
    int position = tokens.position;
    int lastSafeStart = tokens.limit - MAX_LOOKAHEAD;
    int tour = firstTour;
    for (; tour < 2 * campCount && position <= lastSafeStart; tour++) {
      // Finding the line end first lets the processor start on the next line in parallel.
      int end = findLineEnd(buffer, position);
      if (end < Long.BYTES) {
        break;
      }
      // "head" begins with the camp and a space. "tail" ends with the hour and the duration.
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

  /**
   * Returns the index of the CR or LF that ends the line beginning at {@code start}. The result is
   * meaningful only if the line is a well-formed tour, consisting of digits and spaces.
   */
  private static int findLineEnd(byte[] buffer, int start) {
    // Digits and spaces have bit 5 (0x20) set, whereas CR and LF do not.
    int position = start + MIN_LINE_LENGTH;
    long ends = ~(long) LONGS.get(buffer, position) & 0x2020202020202020L;
    if (ends == 0) {
      position += Long.BYTES;
      ends = ~(long) LONGS.get(buffer, position) & 0x2020202020202020L;
    }
    return position + (Long.numberOfTrailingZeros(ends) >>> 3);
  }

  /**
   * Finds the gaps between numbers, by testing eight input bytes at once. A byte counts as a digit
   * if its value is 0 to 9.
   *
   * @return a mask with the top bit set in each byte that is not a digit. The lowest flagged byte
   *     is always right. Higher bytes may be flagged wrongly, because of a carry.
   */
  private static long nonDigits(long bytes) {
    return (bytes | (bytes + 0x7676767676767676L)) & 0x8080808080808080L;
  }

  /**
   * Returns the number whose eight decimal digits are the bytes of {@code digits}, with the most
   * significant digit in the lowest byte. It combines adjacent digits into pairs, then into groups
   * of four, and then into the result.
   */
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
