package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.shifting.PartSavings.Found;
import mountaintour.domain.shifting.PartSavings.Saving;

/** The shifts of a whole timetable, as times. It takes the cheapest next saving of any part. */
public final class ShiftPlan {
  private final int[] shifts;
  private final List<Totals> totals = new ArrayList<>(); // after each saving
  private final boolean cutShort;

  private record Totals(int tours, long time) {}

  private record Candidate(int part, int number, Saving saving) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int byCost = Integer.compare(saving.cost(), other.saving.cost());
      return byCost != 0 ? byCost : Integer.compare(part, other.part);
    }
  }

  /** Takes what was found for each of the parts, and makes as many savings as are wanted. */
  public ShiftPlan(List<PartSchedule> parts, List<Found> found, int step, long wanted) {
    PriorityQueue<Candidate> candidates = new PriorityQueue<>();
    int tours = 0;
    boolean anyCutShort = false;
    for (int part = 0; part < parts.size(); part++) {
      tours += parts.get(part).schedule().tourCount();
      anyCutShort |= found.get(part).cutShort();
      offer(candidates, found, part, 0);
    }
    shifts = new int[tours];
    cutShort = anyCutShort;
    while (totals.size() < wanted && !candidates.isEmpty()) {
      Candidate cheapest = candidates.remove();
      make(parts.get(cheapest.part), cheapest.saving, step);
      offer(candidates, found, cheapest.part, cheapest.number + 1);
    }
  }

  private static void offer(Queue<Candidate> candidates, List<Found> found, int part, int number) {
    List<Saving> savings = found.get(part).savings();
    if (number < savings.size()) {
      candidates.add(new Candidate(part, number, savings.get(number)));
    }
  }

  private void make(PartSchedule part, Saving saving, int step) {
    Totals before = totals.isEmpty() ? new Totals(0, 0) : totals.get(totals.size() - 1);
    int tours = before.tours;
    for (Map.Entry<Integer, Integer> changed : saving.shifts().entrySet()) {
      int tour = part.tourInWhole(changed.getKey());
      tours += (changed.getValue() == 0 ? 0 : 1) - (shifts[tour] == 0 ? 0 : 1);
      shifts[tour] = changed.getValue() * step;
    }
    totals.add(new Totals(tours, before.time + (long) saving.cost() * step));
  }

  public int shift(int tour) {
    return shifts[tour];
  }

  public int savings() {
    return totals.size();
  }

  /** How many tours are shifted once a saving, numbered from 0, is made. */
  public int toursAfter(int saving) {
    return totals.get(saving).tours;
  }

  /** The sum of their shifts. */
  public long timeAfter(int saving) {
    return totals.get(saving).time;
  }

  /** Whether the work limit ended the search in some part. */
  public boolean isCutShort() {
    return cutShort;
  }
}
