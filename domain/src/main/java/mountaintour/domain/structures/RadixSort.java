package mountaintour.domain.structures;

/**
 * A stable radix sort of indices by integer keys, in linear time. In a JVM that has just started,
 * it is several times as fast as the JDK's sorts, because it has much less code for the JIT to
 * compile.
 */
public final class RadixSort {
  private static final int DIGIT_BITS = 9;
  private static final int RADIX = 1 << DIGIT_BITS;

  private RadixSort() {}

  /**
   * Returns the indices 0 to n - 1, sorted by {@code keys[0][index]}, then by {@code
   * keys[1][index]}, and so on. Indices whose keys are all equal stay in ascending order.
   *
   * @param keys arrays of the same length n, with no negative values
   */
  public static int[] sortedIndices(int[]... keys) {
    int[] items = new int[keys[0].length];
    for (int item = 0; item < items.length; item++) {
      items[item] = item;
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      int bits = bitLength(keys[i]);
      for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
        items = sortByDigit(items, keys[i], shift);
      }
    }
    return items;
  }

  private static int bitLength(int[] keys) {
    int union = 0;
    for (int key : keys) {
      union |= key;
    }
    return Integer.SIZE - Integer.numberOfLeadingZeros(union);
  }

  private static int[] sortByDigit(int[] items, int[] keys, int shift) {
    int[] nextPosition = new int[RADIX + 1];
    for (int key : keys) {
      nextPosition[((key >> shift) & (RADIX - 1)) + 1]++;
    }
    for (int digit = 0; digit < RADIX; digit++) {
      nextPosition[digit + 1] += nextPosition[digit];
    }
    int[] sorted = new int[items.length];
    for (int item : items) {
      sorted[nextPosition[(keys[item] >> shift) & (RADIX - 1)]++] = item;
    }
    return sorted;
  }
}
