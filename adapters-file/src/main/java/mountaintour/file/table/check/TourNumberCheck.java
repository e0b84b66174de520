package mountaintour.file.table.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import mountaintour.application.Printable;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.value.ParsedTime;

/**
 * Notices a column of tour numbers that was taken for a grid's first or last stop. That can happen
 * where times are written as 0605, since 1203 is then both a number and a time. The ride between
 * two real stops takes about as long on every tour, so one that varies by over an hour is in doubt.
 */
public final class TourNumberCheck {
  public static final String ADVICE =
      "if these are the tours' numbers, add --columns name= and their heading";

  private static final int MAX_RIDE_SPREAD = 3600;

  private final Map<List<String>, LongSummaryStatistics> rides = new LinkedHashMap<>();

  /** Takes the two or more calls of a tour, in the grid's order. */
  public void add(List<Call> calls) {
    add(calls.get(0), calls.get(1));
    if (calls.size() > 2) {
      add(calls.get(calls.size() - 1), calls.get(calls.size() - 2));
    }
  }

  public void report(Findings findings, long line) {
    rides.forEach(
        (stops, seconds) -> {
          if (seconds.getMax() - seconds.getMin() > MAX_RIDE_SPREAD) {
            findings.doubt(
                Findings.Doubt.STOPS,
                line,
                "%s is read as a stop, but its times do not keep step with those at %s; %s"
                    .formatted(
                        Printable.quoted(stops.get(0)), Printable.quoted(stops.get(1)), ADVICE));
          }
        });
  }

  private void add(Call end, Call beside) {
    long ride = Math.floorMod(beside.seconds() - end.seconds(), ParsedTime.SECONDS_PER_DAY);
    rides
        .computeIfAbsent(List.of(end.stop(), beside.stop()), key -> new LongSummaryStatistics())
        .accept(Math.min(ride, ParsedTime.SECONDS_PER_DAY - ride));
  }
}
