package mountaintour.domain.graph;

/**
 * Counts the camps that can be reached by tours from a given camp, in order to check that a
 * timetable is connected. Following the tours forwards is enough, provided that every camp has as
 * many arrivals as departures.
 *
 * <p>The search is breadth-first. It reads the neighbours of many camps in one batch, so that the
 * processor can wait for several cache misses at once. On large random timetables, this is faster
 * than union-find.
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

  /**
   * Returns the number of camps that can be reached from {@code origin}, including {@code origin}.
   */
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
      int unseen = 1 - seen[camp]; // a branch here would be unpredictable
      seen[camp] = 1;
      queue[size] = camp;
      size += unseen;
    }
    return size;
  }
}
