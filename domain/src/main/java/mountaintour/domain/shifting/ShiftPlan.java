package mountaintour.domain.shifting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.shifting.SavingsSearch.Result;
import mountaintour.domain.shifting.SavingsSearch.Saving;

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
  public ShiftPlan(List<PartGraph> parts, List<Result> results, int stepLength, long maxSavings) {
    PriorityQueue<Candidate> candidates = new PriorityQueue<>();
    int tours = 0;
    boolean anyCutShort = false;
    for (int part = 0; part < parts.size(); part++) {
      tours += parts.get(part).graph().tourCount();
      anyCutShort |= results.get(part).cutShort();
      offer(candidates, results, part, 0);
    }
    shifts = new int[tours];
    cutShort = anyCutShort;
    while (totals.size() < maxSavings && !candidates.isEmpty()) {
      Candidate cheapest = candidates.remove();
      apply(parts.get(cheapest.part), cheapest.saving, stepLength);
      offer(candidates, results, cheapest.part, cheapest.number + 1);
    }
  }

  private static void offer(
      Queue<Candidate> candidates, List<Result> results, int part, int number) {
    List<Saving> savings = results.get(part).savings();
    if (number < savings.size()) {
      candidates.add(new Candidate(part, number, savings.get(number)));
    }
  }

  private void apply(PartGraph part, Saving saving, int stepLength) {
    Totals before = totals.isEmpty() ? new Totals(0, 0) : totals.get(totals.size() - 1);
    int tours = before.tours;
    for (Map.Entry<Integer, Integer> changed : saving.shifts().entrySet()) {
      int tour = part.globalTour(changed.getKey());
      tours += (changed.getValue() == 0 ? 0 : 1) - (shifts[tour] == 0 ? 0 : 1);
      shifts[tour] = changed.getValue() * stepLength;
    }
    totals.add(new Totals(tours, before.time + (long) saving.cost() * stepLength));
  }

  public int shift(int tour) {
    return shifts[tour];
  }

  public int savingCount() {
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
