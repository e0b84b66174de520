package mountaintour.domain.graph;

import java.util.Arrays;

/**
 * A growable list of tours. Each tour's origin, destination, departure and duration are adjacent in
 * one array, so that reading a tour costs at most one cache miss.
 */
public final class TourTable {
  public static final int MAX_TOURS = 1 << 28;

  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int DEPARTURE = 2;
  private static final int DURATION = 3;
  private static final int FIELD_COUNT = 4;
  private static final int MAX_INITIAL_CAPACITY = 4096;

  private int[] fields = {};
  private int count;
  private int expectedCount;

  public int count() {
    return count;
  }

  public int from(int tour) {
    return fields[FIELD_COUNT * tour + FROM];
  }

  public int to(int tour) {
    return fields[FIELD_COUNT * tour + TO];
  }

  public int departure(int tour) {
    return fields[FIELD_COUNT * tour + DEPARTURE];
  }

  public int duration(int tour) {
    return fields[FIELD_COUNT * tour + DURATION];
  }

  /**
   * Returns the number of camps, which is one more than the highest camp number that a tour uses.
   */
  public int countCamps() {
    int highest = 0;
    for (int tour = 0; tour < count; tour++) {
      highest = Math.max(highest, Math.max(from(tour), to(tour)));
    }
    return highest + 1;
  }

  public long sumDurations() {
    long sum = 0;
    for (int offset = DURATION; offset < FIELD_COUNT * count; offset += FIELD_COUNT) {
      sum += fields[offset];
    }
    return sum;
  }

  /**
   * Tells the table how many tours to expect in total, so that it resizes its array less often. If
   * the count is large, the table still starts small and grows only as tours are added.
   */
  public void expect(int tourCount) {
    expectedCount = Math.min(tourCount, MAX_TOURS);
    if (fields.length == 0) {
      grow();
    }
  }

  public void add(int from, int to, int departure, int duration) {
    int offset = FIELD_COUNT * count;
    if (offset == fields.length) {
      grow();
    }
    fields[offset + DURATION] = duration;
    fields[offset + FROM] = from;
    fields[offset + TO] = to;
    fields[offset + DEPARTURE] = departure;
    count++;
  }

  /**
   * Returns a copy of this table, which later additions to this table do not affect. To save
   * memory, the two tables share one array until a tour is added.
   */
  public TourTable snapshot() {
    // Trim the array until it is full, so that the next addition has to copy it.
    if (FIELD_COUNT * count < fields.length) {
      fields = Arrays.copyOf(fields, FIELD_COUNT * count);
    }
    TourTable snapshot = new TourTable();
    snapshot.fields = fields;
    snapshot.count = count;

    return snapshot;
  }

  /**
   * Enlarges the array to make room for more tours. If the final number of tours is known, the
   * capacity grows eightfold each time until it reaches that number, so that few tours are ever
   * copied.
   */
  private void grow() {
    if (count == MAX_TOURS) {
      throw new IllegalArgumentException("a timetable holds at most " + MAX_TOURS + " tours");
    }
    int capacity = expectedCount > count ? expectedCount : Math.min(2 * count + 16, MAX_TOURS);
    while (capacity > MAX_INITIAL_CAPACITY && capacity / 8 > count) {
      capacity /= 8;
    }
    fields = Arrays.copyOf(fields, FIELD_COUNT * capacity);
  }
}
