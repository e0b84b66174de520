package mountaintour.domain.pairing.flow;

import java.util.Arrays;

/** Many queues of numbered items, as linked lists. An item is in at most one queue at a time. */
final class Queues {
  private static final int NONE = -1;

  private final int[] front;
  private final int[] back;
  private final int[] behind;

  Queues(int queues, int items) {
    front = new int[queues];
    back = new int[queues];
    behind = new int[items];
    Arrays.fill(front, NONE);
  }

  boolean isEmpty(int queue) {
    return front[queue] == NONE;
  }

  void add(int queue, int item) {
    if (isEmpty(queue)) {
      front[queue] = item;
    } else {
      behind[back[queue]] = item;
    }
    back[queue] = item;
    behind[item] = NONE;
  }

  int remove(int queue) {
    int item = front[queue];
    front[queue] = behind[item];
    return item;
  }

  /** Empties a queue that has items, and puts them ahead of those in another. */
  void moveAllToFront(int from, int to) {
    behind[back[from]] = front[to];
    if (isEmpty(to)) {
      back[to] = back[from];
    }
    front[to] = front[from];
    front[from] = NONE;
  }
}
