package mountaintour.domain.graph;

/**
 * Breadth-first search along the tours, which in a balanced timetable reaches every camp that is
 * connected. Neighbours are fetched for many camps at once, so that cache misses overlap.
 */
final class ConnectedCamps {
  private static final int AT_ONCE = 256;

  private final ToursByCamp byCamp;
  private final TourTable tours;
  private final byte[] seen;
  private final int[] queue;
  private final int[] neighbours;

  private ConnectedCamps(ToursByCamp byCamp, TourTable tours) {
    this.byCamp = byCamp;
    this.tours = tours;
    seen = new byte[byCamp.camps()];
    queue = new int[byCamp.camps() + 1];
    neighbours = new int[(int) Math.min(tours.count(), (long) AT_ONCE * byCamp.busiest())];
  }

  /** How many camps are connected to one, itself included. */
  static int count(int origin, ToursByCamp byCamp, TourTable tours) {
    ConnectedCamps search = new ConnectedCamps(byCamp, tours);
    search.queue[0] = origin;
    search.seen[origin] = 1;
    int size = 1;
    for (int head = 0; head < size; ) {
      int end = Math.min(size, head + AT_ONCE);
      size = search.enqueueUnseen(search.fetchNeighbours(head, end), size);
      head = end;
    }
    return size;
  }

  private int fetchNeighbours(int head, int end) {
    int count = 0;
    for (int i = head; i < end; i++) {
      int slot = byCamp.first(queue[i]);
      int past = byCamp.first(queue[i] + 1);
      if (past == slot + 2) { // a loop costs more to set up than these two steps
        neighbours[count++] = tours.to(byCamp.leaving(slot++));
        neighbours[count++] = tours.to(byCamp.leaving(slot++));
      }
      while (slot < past) {
        neighbours[count++] = tours.to(byCamp.leaving(slot++));
      }
    }
    return count;
  }

  private int enqueueUnseen(int count, int queued) {
    int size = queued;
    for (int i = 0; i < count; i++) {
      int camp = neighbours[i];
      int unseen = 1 - seen[camp]; // a branch would be unpredictable
      seen[camp] = 1;
      queue[size] = camp;
      size += unseen;
    }
    return size;
  }
}
