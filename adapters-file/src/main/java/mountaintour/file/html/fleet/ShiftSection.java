package mountaintour.file.html.fleet;

import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.html.common.CaseSummary;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.wording.SavingText;
import mountaintour.file.wording.ShiftText;

/**
 * The section of the HTML page about shifted tours. It states how many vehicles the shifts save,
 * and lists the shifted tours. A table shows how many tours must be shifted for each further
 * saving.
 */
final class ShiftSection {
  private static final int MAX_ROWS = 2000; // of each table

  final String saving;
  final String emptyBefore;
  final String emptyAfter;
  final String heading;
  final List<StepRow> steps;
  final List<ShiftText> shifts;
  final boolean rowsTruncated;

  /**
   * A row of the table of savings, which says what it takes to reduce the fleet to one size.
   *
   * @param vehicles the reduced number of vehicles
   * @param tours how many tours must be shifted to reach that number
   * @param time the sum of those shifts
   */
  record StepRow(long vehicles, int tours, String time) {}

  ShiftSection(Case solved, ShiftedFleet shifted) {
    Unit unit = solved.unit();
    saving = CaseSummary.capitalise(new SavingText(unit, shifted).saving());
    emptyBefore = NumberFormats.hours(unit, shifted.unshifted().emptyRunning());
    emptyAfter = NumberFormats.hours(unit, shifted.fleet().emptyRunning());
    int shiftedTours = shifted.shiftedTours().size();
    heading = Phrases.count(shiftedTours, "shifted tour");
    steps =
        shifted.steps().stream()
            .limit(MAX_ROWS)
            .map(
                step ->
                    new StepRow(
                        step.vehicles(), step.tours(), NumberFormats.hours(unit, step.time())))
            .toList();
    shifts = ShiftText.all(solved, shifted).limit(MAX_ROWS).toList();
    rowsTruncated = Math.max(shiftedTours, shifted.steps().size()) > MAX_ROWS;
  }

  int rowCount() {
    return steps.size() + shifts.size();
  }

  boolean savesVehicles() {
    return !steps.isEmpty();
  }
}
