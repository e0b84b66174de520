package mountaintour.domain.structures;

import java.util.Arrays;

/**
 * An unbounded array of ints in which every value is 0 until it is set. It allocates no storage
 * while all values are 0.
 */
public final class LazyIntArray {
  private int[] values = {};

  public LazyIntArray() {}

  /**
   * Stores {@code value} at every index from {@code from} (inclusive) to {@code to} (exclusive).
   */
  public void set(int from, int to, int value) {
    if (from < to) {
      set(to - 1, value);
      Arrays.fill(values, Math.min(from, values.length), Math.min(to, values.length), value);
    }
  }

  public void set(int index, int value) {
    if (index >= values.length) {
      if (value == 0) {
        return;
      }
      values = Arrays.copyOf(values, index + index / 2 + 1);
    }
    values[index] = value;
  }

  public int get(int index) {
    return index < values.length ? values[index] : 0;
  }

  LazyIntArray copy() {
    LazyIntArray copy = new LazyIntArray();
    copy.values = values.clone();
    return copy;
  }
}
