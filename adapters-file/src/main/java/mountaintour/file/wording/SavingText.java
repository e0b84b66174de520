package mountaintour.file.wording;

import mountaintour.application.Unit;
import mountaintour.domain.ShiftedFleet;

/** Describes in words how many vehicles were saved by shifting tours. */
public record SavingText(Unit unit, ShiftedFleet shifted) {
  /**
   * The advice to print after an answer if the search for a better answer was stopped by {@code
   * --work-limit}.
   */
  public static final String WORK_LIMIT_ADVICE =
      "the search was cut short, and a higher --work-limit may do better";

  public long savedVehicles() {
    return shifted.unshifted().vehicles() - shifted.fleet().vehicles();
  }

  /**
   * Returns a phrase that states the saving, such as {@code shifts of up to 2 min save 5 of 49
   * vehicles}.
   */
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

  /**
   * Returns a phrase that says whether the fleet is proven to be the smallest possible, such as
   * {@code 44 is the fewest, by proof}. If there is no proof, the phrase gives a lower bound
   * instead. If the option {@code --save} or {@code --work-limit} ended the search early, the
   * phrase names that option.
   */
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
