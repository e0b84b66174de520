package mountaintour.application.assemble;

import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.ShiftOptions;
import mountaintour.application.Unit;
import mountaintour.domain.ShiftRules;

/** Applies the options for shifting to a case, whichever reader made it. */
public final class ShiftRulesFactory {
  private static final int STEP_SECONDS = 60;

  private ShiftRulesFactory() {}

  /** Refuses a case that does not count in seconds, and a fixed name that it does not have. */
  public static ShiftRules.Builder create(Case input, ShiftOptions options) throws InputException {
    if (input.unit() != Unit.SECOND) {
      throw new InputException(
          0,
          (input.numbered() ? "case " + input.number() + ": " : "")
              + "--shift needs times in minutes, but this input counts whole hours");
    }
    ShiftRules.Builder rules = ShiftRules.builder((int) options.most().toSeconds(), STEP_SECONDS);
    options.save().ifPresent(rules::save);
    if (!options.fixed().isEmpty()) {
      TourFinder names = new TourFinder(input);
      for (String name : options.fixed()) {
        names.findTours(name).forEach(rules::fix);
      }
    }
    return rules;
  }
}
