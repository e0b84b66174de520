package mountaintour.application.draft;

import java.util.Arrays;

/** A number for each index, which is 0 until it is set. It takes no memory while all are 0. */
final class MostlyZero {
  private int[] values = {};

  void set(int index, int value) {
    if (index >= values.length) {
      if (value == 0) {
        return;
      }
      values = Arrays.copyOf(values, index + index / 2 + 1);
    }
    values[index] = value;
  }

  int get(int index) {
    return index < values.length ? values[index] : 0;
  }
}
