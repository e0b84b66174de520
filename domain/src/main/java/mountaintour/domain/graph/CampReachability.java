package mountaintour.domain.graph;

/**
 * Breadth-first search along the tours, which in a balanced timetable reaches every camp that is
 * connected. Neighbours are fetched for many camps at once, so that cache misses overlap.
 */
final class CampReachability {
  private static final int BATCH_SIZE = 256;

  private final ToursByCamp byCamp;
  private final TourTable tours;
  private final byte[] seen;
  private final int[] queue;
  private final int[] neighbours;

  private CampReachability(ToursByCamp byCamp, TourTable tours) {
    this.byCamp = byCamp;
    this.tours = tours;
    seen = new byte[byCamp.campCount()];
    queue = new int[byCamp.campCount() + 1];
    neighbours = new int[(int) Math.min(tours.count(), (long) BATCH_SIZE * byCamp.maxDegree())];
  }

  /** How many camps are connected to one, itself included. */
  static int countReachable(int origin, ToursByCamp byCamp, TourTable tours) {
    CampReachability search = new CampReachability(byCamp, tours);
    search.queue[0] = origin;
    search.seen[origin] = 1;
    int size = 1;
    for (int head = 0; head < size; ) {
      int end = Math.min(size, head + BATCH_SIZE);
      size = search.enqueueUnseen(search.fetchNeighbours(head, end), size);
      head = end;
    }
    return size;
  }

  private int fetchNeighbours(int head, int end) {
    int count = 0;
    for (int i = head; i < end; i++) {
      int slot = byCamp.firstSlot(queue[i]);
      int endSlot = byCamp.firstSlot(queue[i] + 1);
      if (endSlot == slot + 2) { // a loop costs more to set up than these two steps
        neighbours[count++] = tours.to(byCamp.leaving(slot++));
        neighbours[count++] = tours.to(byCamp.leaving(slot++));
      }
      while (slot < endSlot) {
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
