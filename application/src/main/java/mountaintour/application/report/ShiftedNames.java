package mountaintour.application.report;

import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/**
 * Describes a timetable for reports, after its tours have been shifted to save vehicles. Gives the
 * same names as the original timetable, and adds each tour's shift. The caption also states the
 * maximum shift allowed.
 */
public final class ShiftedNames extends ForwardingNames {
  private final ShiftedFleet shifts;
  private final long timeOrigin;

  private ShiftedNames(Names given, ShiftedFleet shifts) {
    super(given);
    this.shifts = shifts;
    Timetable shifted = shifts.timetable();
    long origin = given.timeOrigin();
    for (int tour = 0; shifted.runsOnce() && tour < shifted.tours(); tour++) {
      origin = Math.max(origin, -(long) periodsAfterService(tour) * shifted.period());
    }
    timeOrigin = origin;
  }

  /**
   * Returns a copy of the timetable {@code given} in which the tours leave at the times chosen in
   * {@code shifts}.
   */
  public static Case applyTo(Case given, ShiftedFleet shifts) {
    return new Case(
        given.number(),
        shifts.timetable(),
        given.unit(),
        new ShiftedNames(given.names(), shifts),
        given.numbered(),
        given.warnings());
  }

  @Override
  public int shift(int tour) {
    return shifts.shift(tour);
  }

  @Override
  public int periodsAfterService(int tour) {
    // A tour that is shifted across midnight still belongs to its original service day.
    Timetable shifted = shifts.timetable();
    long unshiftedDeparture = (long) shifted.departure(tour) - shifts.shift(tour);
    return super.periodsAfterService(tour)
        - (int) Math.floorDiv(unshiftedDeparture, shifted.period());
  }

  @Override
  public long timeOrigin() {
    return timeOrigin;
  }

  @Override
  public String caption() {
    String maxShift = Unit.SECOND.readable(shifts.rules().most());
    long fixedCount =
        IntStream.range(0, shifts.timetable().tours()).filter(shifts.rules()::isFixed).count();
    String fixedClause =
        fixedCount == 0 ? "" : ", but for " + Phrases.count(fixedCount, "fixed tour");
    return (super.caption() + " Tours may be shifted by up to " + maxShift + fixedClause + ".")
        .strip();
  }
}
