package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * Keeps the few best of the camps that are offered to it, such as the 24 nearest. Each camp is
 * offered with a key, such as its distance, and the camps with the lowest keys are kept in
 * ascending order.
 */
final class Shortlist {
  private final int[] camps;
  private final long[] keys;
  private int size;

  Shortlist(int capacity) {
    camps = new int[capacity];
    keys = new long[capacity];
    Arrays.fill(keys, Long.MAX_VALUE);
  }

  void offer(int camp, long key) {
    if (key < keys[keys.length - 1]) {
      insert(camp, key);
    }
  }

  int size() {
    return size;
  }

  int camp(int rank) {
    return camps[rank];
  }

  private void insert(int camp, long key) {
    size = Math.min(size + 1, keys.length);
    int rank = size - 1;
    for (; rank > 0 && key < keys[rank - 1]; rank--) {
      camps[rank] = camps[rank - 1];
      keys[rank] = keys[rank - 1];
    }
    camps[rank] = camp;
    keys[rank] = key;
  }
}
