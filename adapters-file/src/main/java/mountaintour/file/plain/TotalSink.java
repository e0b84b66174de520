package mountaintour.file.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.wording.DatesText;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.file.wording.TotalsText;

/**
 * Writes the {@code text} output format, which gives only the totals, such as {@code 3 d 15 min} or
 * {@code 5 vehicles}. For input in the Code Jam format, the answer is written as Code Jam expects,
 * such as {@code Case #1: 32}.
 */
public final class TotalSink extends TextSink {
  private static final int MAX_NAMED_PARTS = 8;
  private static final int MAX_NAMED_BLOCKS = 20;

  public TotalSink(OutputStream output) {
    super(output);
  }

  @Override
  public boolean showsBlocks() {
    return false;
  }

  @Override
  public void write(Case solved, Solution solution) throws IOException {
    String total = formatTime(solved, solution.total());
    writeAnswer(
        solved, total + optimalityCaveat(solution, formatTime(solved, solution.lowerBound())));
    writeEmptyRunning(solved, solution.emptyRunning());
  }

  @Override
  public void writeFleet(Case solved, Fleet fleet) throws IOException {
    if (!solved.names().dates().isEmpty()) {
      writeKindOfDay(solved, fleet);
      return;
    }
    long vehicles = fleet.vehicles();
    writeAnswer(
        solved, solved.numbered() ? Long.toString(vehicles) : Phrases.count(vehicles, "vehicle"));
    writeParts(solved, fleet, "  ");
    if (solved.timetable().objective().isHours() && !solved.numbered()) {
      out.write(TotalsText.hoursOut(solved, fleet) + "\n");
    } else {
      writeEmptyRunning(solved, fleet.emptyRunning());
    }
    writeKeptIds(solved, "");
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
    writeFleet(solved, shifted.fleet());
    new ShiftTableWriter(solved, shifted, out)
        .writeSummary(solved.names().dates().isEmpty() ? "" : "  ");
  }

  /**
   * Writes the fleet size for one kind of day in a GTFS feed, such as weekdays or Sundays. An
   * example is {@code Case #2: 5 vehicles on Sun 2031-03-09}. Each kind of day gets a single line,
   * so that they are easy to compare.
   */
  private void writeKindOfDay(Case solved, Fleet fleet) throws IOException {
    out.write("Case #" + solved.number() + ": " + Phrases.count(fleet.vehicles(), "vehicle"));
    List<Fleet.Part> parts = fleet.parts();
    if (parts.size() > 1) {
      IntFunction<String> part = i -> partName(parts.get(i).name()) + " " + parts.get(i).vehicles();
      out.write(" (" + Phrases.abbreviatedList(parts.size(), MAX_NAMED_PARTS, part) + ")");
    }
    if (solved.timetable().objective().isHours()) {
      out.write(", " + TotalsText.hoursOut(solved, fleet) + ",");
    } else if (fleet.emptyRunning() > 0) {
      out.write(" with " + solved.unit().readable(fleet.emptyRunning()) + " of empty runs");
    }
    out.write(" on " + DatesText.of(solved.names().dates()) + "\n");
    writeKeptIds(solved, "  ");
  }

  /** Writes the number of kept blocks and the first of their ids, or nothing if none are kept. */
  private void writeKeptIds(Case solved, String indent) throws IOException {
    Set<String> ids = new LinkedHashSet<>();
    int withoutId = 0;
    for (int tour = 0; solved.timetable().runsOnce() && tour < solved.timetable().tours(); tour++) {
      ids.add(solved.names().blockId(tour));
      withoutId += solved.names().blockId(tour).isEmpty() ? 1 : 0;
    }
    ids.remove("");
    if (!ids.isEmpty()) {
      String others =
          withoutId == 0 ? "" : "; plans " + Phrases.count(withoutId, "tour") + " without one";
      String listed = Printable.of(Phrases.abbreviatedList(List.copyOf(ids), MAX_NAMED_BLOCKS));
      out.write(
          indent + "keeps " + Phrases.count(ids.size(), "block") + ": " + listed + others + "\n");
    }
  }

  private void writeAnswer(Case solved, String answer) throws IOException {
    if (solved.numbered() || solved.number() > 1) {
      out.write("Case #" + solved.number() + ": ");
    }
    out.write(answer + "\n");
  }

  private void writeEmptyRunning(Case solved, long emptyRunning) throws IOException {
    if (emptyRunning > 0 && !solved.numbered()) {
      out.write("with " + solved.unit().readable(emptyRunning) + " of empty runs\n");
    }
  }

  private static String formatTime(Case solved, long time) {
    return solved.numbered() ? Long.toString(time) : solved.unit().readable(time);
  }
}
