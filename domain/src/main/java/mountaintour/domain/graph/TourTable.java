package mountaintour.domain.graph;

import java.util.Arrays;

/** The tours' four numbers side by side in one array, so that a tour costs one cache miss. */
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

  /** One more than the highest camp named. */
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

  /** Makes room for that many tours in all if they are few, and otherwise plans for them. */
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

  /** The tours so far. It shares a full array, which the next tour added here must copy first. */
  public TourTable snapshot() {
    if (FIELD_COUNT * count < fields.length) {
      fields = Arrays.copyOf(fields, FIELD_COUNT * count);
    }
    TourTable snapshot = new TourTable();
    snapshot.fields = fields;
    snapshot.count = count;

    return snapshot;
  }

  /** Steps up to the expected size by factors of eight, so the last copy is of an eighth of it. */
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
