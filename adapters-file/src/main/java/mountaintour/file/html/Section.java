package mountaintour.file.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.domain.Leg;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;
import mountaintour.file.text.Moment;
import org.jspecify.annotations.Nullable;

/** One case in full: its totals, timeline, drawing and itinerary. */
record Section(
    Totals totals,
    String base,
    String start,
    String transfer,
    Timeline timeline,
    @Nullable Drawing drawing,
    List<LegRow> legs) {
  private static final int MAX_LEGS = 5000;
  private static final int UNFOLDED_LEGS = 300;

  static Section of(Case solved, Solution solution, Totals totals) {
    Timetable timetable = solved.timetable();
    Set<Integer> mergeCamps = new HashSet<>();
    Arrays.stream(solution.mergeCamps()).forEach(mergeCamps::add);
    List<LegRow> legs = new ArrayList<>();
    for (Iterator<Leg> route = solution.route().iterator();
        route.hasNext() && legs.size() < MAX_LEGS; ) {
      Leg leg = route.next();
      legs.add(new LegRow(solved, legs.size() + 1, leg, mergeCamps.contains(leg.from())));
    }
    return new Section(
        totals,
        legs.get(0).from(),
        Moment.of(solved, timetable.start()).toString(),
        solved.unit().readable(timetable.transfer()),
        new Timeline(solved, solution.total(), legs),
        Drawing.fits(timetable) ? Drawing.of(legs) : null,
        legs);
  }

  int shownLegs() {
    return legs.size();
  }

  boolean legsCut() {
    return legs.size() < totals.tours();
  }

  boolean unfolded() {
    return legs.size() <= UNFOLDED_LEGS;
  }
}
