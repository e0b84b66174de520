package mountaintour.domain.structures;

/** Binary search in sorted arrays that may hold duplicates. */
public final class SortedArrays {
  private SortedArrays() {}

  /**
   * Returns the first index from {@code from} (inclusive) to {@code to} (exclusive) whose element
   * is at least {@code value}, or {@code to} if there is none. The range must be in ascending
   * order.
   */
  public static int firstAtLeast(int[] sorted, int from, int to, int value) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
