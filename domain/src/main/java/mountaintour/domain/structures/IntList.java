package mountaintour.domain.structures;

import java.util.Arrays;

/** A growable list of primitive ints. For speed, indices are not checked against the size. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(0);
  }

  /** Creates an empty list that can hold {@code capacity} values before it has to grow. */
  public IntList(int capacity) {
    values = new int[capacity];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size + 4);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public int removeLast() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
