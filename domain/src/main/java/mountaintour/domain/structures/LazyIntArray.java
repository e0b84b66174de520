package mountaintour.domain.structures;

import java.util.Arrays;

/** A number for each index, which is 0 until it is set. It takes no memory while all are 0. */
public final class LazyIntArray {
  private int[] values = {};

  public LazyIntArray() {}

  /** Sets the values from one index up to, but not at, another. */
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
