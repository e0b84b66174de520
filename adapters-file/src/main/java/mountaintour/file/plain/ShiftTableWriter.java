package mountaintour.file.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import mountaintour.file.wording.MoveText;
import mountaintour.file.wording.SavingText;
import mountaintour.file.wording.ShiftText;
import mountaintour.file.wording.TotalsText;

/** Writes the tables about shifted tours for the {@code text} and {@code itinerary} formats. */
record ShiftTableWriter(Case solved, ShiftedFleet shifted, Writer out) {
  /**
   * Writes how many vehicles are saved by shifting tours. If any are saved, a table lists the
   * smaller fleet sizes, with the number of tours that must be shifted to reach each size. If empty
   * runs are allowed, a line below the table gives their total time before and after shifting.
   */
  void writeSummary(String indent) throws IOException {
    Unit unit = solved.unit();
    SavingText text = new SavingText(unit, shifted);
    out.write(indent + text.saving() + " (" + text.proof() + ")\n");
    if (text.savedVehicles() == 0) {
      return;
    }
    List<String[]> steps = new ArrayList<>();
    for (ShiftedFleet.Step step : shifted.steps()) {
      steps.add(
          new String[] {
            "" + step.vehicles(), Phrases.count(step.tours(), "tour"), unit.readable(step.time())
          });
    }
    writeTable(indent, new String[] {"vehicles", "shifted", "in all"}, steps);
    if (solved.timetable().allowsEmptyRuns()) {
      out.write(
          indent
              + ("empty runs: "
                  + TotalsText.time(solved, shifted.unshifted().emptyRunning())
                  + " before, ")
              + (TotalsText.time(solved, shifted.fleet().emptyRunning()) + " after\n"));
    }
  }

  void writeShiftedTours() throws IOException {
    List<String[]> rows =
        ShiftText.all(solved, shifted)
            .map(
                shift ->
                    new String[] {shift.was(), shift.now(), shift.by(), shift.tour(), shift.from()})
            .toList();
    if (!rows.isEmpty()) {
      out.write("\nShifted tours\n");
      writeTable(
          "", new String[] {"was", "now", "shift", MoveText.tourHeading(solved), "from"}, rows);
    }
  }

  private void writeTable(String indent, String[] headings, List<String[]> rows)
      throws IOException {
    ColumnAligner columns = new ColumnAligner(headings);
    rows.forEach(columns::widenToFit);
    out.write(indent + columns.formatLine(headings));
    for (String[] row : rows) {
      out.write(indent + columns.formatLine(row));
    }
  }
}
