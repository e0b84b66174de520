package mountaintour.file.html.fleet;

import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.html.common.CaseSummary;
import mountaintour.file.wording.SavingText;
import mountaintour.file.wording.ShiftText;
import mountaintour.file.wording.TotalsText;

/**
 * The section of the HTML page about shifted tours. It states how many vehicles the shifts save,
 * and lists the shifted tours. It also has a table of smaller fleet sizes, with the number of tours
 * that must be shifted to reach each size.
 */
final class ShiftSection {
  private static final int MAX_ROWS = 2000; // of each table
  // A table with more rows than this is folded until the reader opens it.
  private static final int MAX_OPEN_ROWS = 100;

  final String saving;
  final String emptyBefore;
  final String emptyAfter;
  final String heading;
  final List<StepRow> steps;
  final List<ShiftText> shifts;
  final boolean rowsTruncated;

  /**
   * A table row that says how much shifting a smaller fleet needs. For example, to manage with 47
   * vehicles, 3 tours must be shifted by 5 minutes in total.
   *
   * @param vehicles the size of the smaller fleet
   * @param tours how many tours must be shifted
   * @param time the sum of those shifts
   */
  record StepRow(long vehicles, int tours, String time) {}

  ShiftSection(Case solved, ShiftedFleet shifted) {
    Unit unit = solved.unit();
    saving = CaseSummary.capitalise(new SavingText(unit, shifted).saving());
    emptyBefore = TotalsText.hours(unit, shifted.unshifted().emptyRunning());
    emptyAfter = TotalsText.hours(unit, shifted.fleet().emptyRunning());
    int shiftedTours = shifted.shiftedTours().size();
    heading = Phrases.count(shiftedTours, "shifted tour");
    steps =
        shifted.steps().stream()
            .limit(MAX_ROWS)
            .map(
                step ->
                    new StepRow(step.vehicles(), step.tours(), TotalsText.hours(unit, step.time())))
            .toList();
    shifts = ShiftText.all(solved, shifted).limit(MAX_ROWS).toList();
    rowsTruncated = Math.max(shiftedTours, shifted.steps().size()) > MAX_ROWS;
  }

  int rowCount() {
    return steps.size() + shifts.size();
  }

  boolean areStepsOpen() {
    return steps.size() <= MAX_OPEN_ROWS;
  }

  boolean isListOpen() {
    return shifts.size() <= MAX_OPEN_ROWS;
  }

  boolean savesVehicles() {
    return !steps.isEmpty();
  }
}
