package mountaintour.application.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Case;
import mountaintour.application.Note;
import mountaintour.domain.Timetable;

/**
 * One timetable as it was read, for a user who wants to check the reading.
 *
 * @param found the timetable, which need not have a route or a repeating fleet
 * @param details the reader's statements about how it read the input, such as which column it used
 *     for what
 */
public record Inspection(Case found, List<Note> details) {
  /** A camp at which the tours of one part arrive more or less often than they leave. */
  public record UnbalancedCamp(String part, int camp, int arrivals, int departures) {}

  private record PartCamp(String part, int camp) {}

  /** Returns where the tours came from. A plug-in that builds its own timetables gives no lines. */
  public SourceDetails source() {
    return found.names() instanceof SourceDetails source ? source : tour -> 0;
  }

  /**
   * Returns when {@code tour} leaves, counted like the times of a fleet that runs once. A tour that
   * the input lists at 25:10 thus leaves after one at 23:00.
   */
  public long departure(int tour) {
    return CaseTimes.atTerminals(found, tour).firstDeparture() + found.names().timeOrigin();
  }

  /**
   * Returns whether the output should show the case's number, because the input may have others.
   */
  public boolean showsCaseNumber() {
    return found.numbered() || !found.names().dates().isEmpty();
  }

  /** Returns the number of camps that tours use, which leaves out any depots. */
  public long campCount() {
    Timetable timetable = found.timetable();
    BitSet used = new BitSet();
    for (int tour = 0; tour < timetable.tours(); tour++) {
      used.set(timetable.from(tour));
      used.set(timetable.to(tour));
    }
    return used.cardinality();
  }

  /** Returns the camps whose arrivals and departures differ in number, largest difference first. */
  public List<UnbalancedCamp> unbalancedCamps() {
    Timetable timetable = found.timetable();
    Map<PartCamp, int[]> visits = new HashMap<>(); // arrivals, then departures
    for (int tour = 0; tour < timetable.tours(); tour++) {
      String part = timetable.part(tour);
      visits.computeIfAbsent(new PartCamp(part, timetable.to(tour)), key -> new int[2])[0]++;
      visits.computeIfAbsent(new PartCamp(part, timetable.from(tour)), key -> new int[2])[1]++;
    }
    List<UnbalancedCamp> camps = new ArrayList<>();
    visits.forEach(
        (key, counts) -> {
          if (counts[0] != counts[1]) {
            camps.add(new UnbalancedCamp(key.part(), key.camp(), counts[0], counts[1]));
          }
        });
    camps.sort(
        Comparator.comparingInt(
                (UnbalancedCamp camp) -> -Math.abs(camp.arrivals() - camp.departures()))
            .thenComparingInt(UnbalancedCamp::camp)
            .thenComparing(UnbalancedCamp::part));
    return camps;
  }
}
