package mountaintour.domain.graph;

import java.util.Arrays;

/** The tours' four numbers side by side in one array, so that a tour costs one cache miss. */
public final class TourTable {
  public static final int MAX = 1 << 28;

  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int DEPARTURE = 2;
  private static final int DURATION = 3;
  private static final int FIELDS = 4;
  private static final int FIRST_CAPACITY = 4096;

  private int[] fields = {};
  private int count;
  private int expected;

  public int count() {
    return count;
  }

  public int from(int tour) {
    return fields[FIELDS * tour + FROM];
  }

  public int to(int tour) {
    return fields[FIELDS * tour + TO];
  }

  public int departure(int tour) {
    return fields[FIELDS * tour + DEPARTURE];
  }

  public int duration(int tour) {
    return fields[FIELDS * tour + DURATION];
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
    for (int at = DURATION; at < FIELDS * count; at += FIELDS) {
      sum += fields[at];
    }
    return sum;
  }

  /** Makes room for that many tours in all if they are few, and otherwise plans for them. */
  public void expect(int tours) {
    expected = Math.min(tours, MAX);
    if (fields.length == 0) {
      grow();
    }
  }

  public void add(int from, int to, int departure, int duration) {
    int at = FIELDS * count;
    if (at == fields.length) {
      grow();
    }
    fields[at + DURATION] = duration;
    fields[at + FROM] = from;
    fields[at + TO] = to;
    fields[at + DEPARTURE] = departure;
    count++;
  }

  /** The tours so far. It shares a full array, which the next tour added here must copy first. */
  public TourTable snapshot() {
    if (FIELDS * count < fields.length) {
      fields = Arrays.copyOf(fields, FIELDS * count);
    }
    TourTable snapshot = new TourTable();
    snapshot.fields = fields;
    snapshot.count = count;

    return snapshot;
  }

  /** Steps up to the expected size by factors of eight, so the last copy is of an eighth of it. */
  private void grow() {
    if (count == MAX) {
      throw new IllegalArgumentException("a timetable holds at most " + MAX + " tours");
    }
    int capacity = expected > count ? expected : Math.min(2 * count + 16, MAX);
    while (capacity > FIRST_CAPACITY && capacity / 8 > count) {
      capacity /= 8;
    }
    fields = Arrays.copyOf(fields, FIELDS * capacity);
  }
}
