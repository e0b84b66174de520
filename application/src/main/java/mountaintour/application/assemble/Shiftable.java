package mountaintour.application.assemble;

import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.ShiftOptions;
import mountaintour.application.Unit;
import mountaintour.domain.ShiftRules;

/** Applies the options for shifting to a case, whichever reader made it. */
public final class Shiftable {
  private static final int MINUTE = 60;

  private Shiftable() {}

  /** Refuses a case that does not count in seconds, and a fixed name that it does not have. */
  public static ShiftRules.Builder rules(Case given, ShiftOptions options) throws InputException {
    if (given.unit() != Unit.SECOND) {
      throw new InputException(
          0,
          (given.numbered() ? "case " + given.number() + ": " : "")
              + "--shift needs times in minutes, but this input counts whole hours");
    }
    ShiftRules.Builder rules = ShiftRules.builder((int) options.most().toSeconds(), MINUTE);
    options.save().ifPresent(rules::save);
    if (!options.fixed().isEmpty()) {
      TourNames names = new TourNames(given);
      for (String name : options.fixed()) {
        names.toursCalled(name).forEach(rules::fix);
      }
    }
    return rules;
  }
}
