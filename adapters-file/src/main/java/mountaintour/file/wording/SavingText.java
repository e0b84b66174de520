package mountaintour.file.wording;

import mountaintour.application.Unit;
import mountaintour.domain.ShiftedFleet;

/** What shifting tours has come to, in words. */
public record SavingText(Unit unit, ShiftedFleet shifted) {
  /** The advice that follows an answer whose search was stopped by the work limit. */
  public static final String WORK_LIMIT_ADVICE =
      "the search was cut short, and a higher --work-limit may do better";

  public long savedVehicles() {
    return shifted.unshifted().vehicles() - shifted.fleet().vehicles();
  }

  /** As in {@code shifts of up to 2 min save 5 of 49 vehicles}. */
  public String saving() {
    String shifts = "shifts of up to " + unit.readable(shifted.rules().most());
    if (savedVehicles() > 0) {
      return shifts
          + " save "
          + savedVehicles()
          + " of "
          + shifted.unshifted().vehicles()
          + " vehicles";
    }
    return shifted.isFewest()
        ? "no " + shifts + " can save a vehicle"
        : "no " + shifts + " were found that save a vehicle";
  }

  /** Whether more might be saved, and why the search ended if it could have gone on. */
  public String proof() {
    if (shifted.isFewest()) {
      return shifted.fleet().vehicles() + " is the fewest, by proof";
    }
    String bound = "the lower bound is " + shifted.lowerBound();
    if (savedVehicles() >= shifted.rules().save()) {
      return "stopped at --save " + shifted.rules().save() + "; " + bound;
    }
    String advice = shifted.isCutShortByWorkLimit() ? "; " + WORK_LIMIT_ADVICE : "";
    return "not proven optimal; " + bound + advice;
  }
}
