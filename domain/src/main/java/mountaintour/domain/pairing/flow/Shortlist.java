package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/**
 * A list of fixed capacity that keeps the camps with the lowest keys offered to it, sorted by key.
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
