package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mountaintour.domain.schedule.RunMap;
import mountaintour.domain.schedule.RunTimes;
import mountaintour.domain.schedule.Schedule;
import mountaintour.domain.schedule.TourTable;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * A part of a timetable, as if it were the whole: its schedule has only its own tours and camps,
 * numbered from 0 in the order that they have in the whole.
 */
public final class PartSchedule {
  private final String name;
  private final Schedule schedule;
  private final int[] tours; // the number that each has in the whole
  private final int[] camps; // likewise

  private PartSchedule(String name, Schedule schedule, int[] tours, int[] camps) {
    this.name = name;
    this.schedule = schedule;
    this.tours = tours;
    this.camps = camps;
  }

  /** The one part of a timetable that has no others. */
  public static PartSchedule undivided(Schedule whole) {
    return new PartSchedule("", whole, upTo(whole.tours()), upTo(whole.camps()));
  }

  /** The tours with each tag, in order of name. The whole's own empty runs play no part. */
  public static List<PartSchedule> divide(Schedule whole, Tags tags, @Nullable RunMap runs) {
    IntList[] byTag = new IntList[tags.count()];
    for (int tag = 0; tag < byTag.length; tag++) {
      byTag[tag] = new IntList();
    }
    for (int tour = 0; tour < whole.tours(); tour++) {
      byTag[tags.number(tour)].add(tour);
    }
    List<PartSchedule> parts = new ArrayList<>();
    for (IntList tours : byTag) {
      if (tours.size() > 0) {
        parts.add(of(tags.text(tours.get(0)), whole, tours.toArray(), runs));
      }
    }
    parts.sort((a, b) -> NaturalOrder.compare(a.name, b.name));
    return List.copyOf(parts);
  }

  private static PartSchedule of(String name, Schedule whole, int[] tours, @Nullable RunMap runs) {
    TourTable all = whole.table();
    int[] camps = campsOf(tours, all);
    TourTable own = new TourTable();
    own.expect(tours.length);
    for (int tour : tours) {
      int from = Arrays.binarySearch(camps, all.from(tour));
      int to = Arrays.binarySearch(camps, all.to(tour));
      own.add(from, to, all.departure(tour), all.duration(tour));
    }
    RunTimes times = runs == null ? null : runs.among(camps).quickest(own);
    Schedule schedule = new Schedule(own.snapshot(), whole.period(), 0, 0, whole.transfer(), times);
    return new PartSchedule(name, schedule, tours, camps);
  }

  public String name() {
    return name;
  }

  public Schedule schedule() {
    return schedule;
  }

  public int tourInWhole(int tour) {
    return tours[tour];
  }

  public int campInWhole(int camp) {
    return camps[camp];
  }

  private static int[] campsOf(int[] tours, TourTable table) {
    Set<Integer> used = new HashSet<>();
    for (int tour : tours) {
      used.add(table.from(tour));
      used.add(table.to(tour));
    }
    IntList list = new IntList();
    for (int camp : used) {
      list.add(camp);
    }
    int[] camps = list.toArray();
    Arrays.sort(camps);
    return camps;
  }

  private static int[] upTo(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }
}
