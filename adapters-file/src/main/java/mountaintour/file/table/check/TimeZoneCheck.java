package mountaintour.file.table.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.draft.NameKey;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.ParsedTour;

/**
 * Notices local times that nothing marks as such. On two clocks an hour apart, the ride one way
 * seems two hours longer than the ride back.
 */
final class TimeZoneCheck {
  private static final int TWO_HOURS = 7200;
  private static final int SLACK = 1200; // for wind, or another way back
  private static final int MIN_RATIO = 3;

  private final Map<List<String>, ParsedTour> quickest = new LinkedHashMap<>();

  void add(ParsedTour tour) {
    quickest.merge(
        List.of(NameKey.of(tour.from()), NameKey.of(tour.to())),
        tour,
        (one, other) -> other.duration() < one.duration() ? other : one);
  }

  void report(Findings findings) {
    for (Map.Entry<List<String>, ParsedTour> way : quickest.entrySet()) {
      ParsedTour there = way.getValue();
      ParsedTour back = quickest.get(List.of(way.getKey().get(1), way.getKey().get(0)));
      if (back != null && differAsClocksDo(there.duration(), back.duration())) {
        findings.doubt(
            Findings.Doubt.CLOCK,
            there.line(),
            "the ride from %s to %s takes %s, but back on line %d only %s; if the times are local, they need offsets or durations"
                .formatted(
                    Printable.quoted(there.from()),
                    Printable.quoted(there.to()),
                    Unit.SECOND.readable(there.duration()),
                    back.line(),
                    Unit.SECOND.readable(back.duration())));
        return;
      }
    }
  }

  private static boolean differAsClocksDo(long longer, long shorter) {
    long roughly = longer - shorter + SLACK;
    return longer > MIN_RATIO * shorter && roughly >= TWO_HOURS && roughly % TWO_HOURS <= 2 * SLACK;
  }
}
