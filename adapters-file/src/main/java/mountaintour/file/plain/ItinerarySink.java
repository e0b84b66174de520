package mountaintour.file.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import mountaintour.application.Case;
import mountaintour.application.Printable;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Unit;
import mountaintour.application.wording.DatesText;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Block;
import mountaintour.domain.Fleet;
import mountaintour.domain.Rotation;
import mountaintour.domain.Route;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;
import mountaintour.file.text.Moment;
import mountaintour.file.wording.BlockStartCounter;
import mountaintour.file.wording.BlockText;
import mountaintour.file.wording.TotalsText;

/**
 * Writes the {@code itinerary} output format: a table of the legs and empty runs of each route or
 * block, followed by the totals. If the input has several timetables, a blank line separates their
 * itineraries.
 */
public final class ItinerarySink extends TextSink {
  private static final int MAX_NAMED_MERGES = 10;
  private static final int TOTAL_NAME_WIDTH = 16;

  private boolean hasWrittenCase;

  public ItinerarySink(OutputStream output) {
    super(output);
  }

  @Override
  public void write(Case solved, Solution solution) throws IOException {
    writeHeading(solved);
    Route route = solution.route();
    MoveTable table = new MoveTable(solved);
    table.measure(route.moves());
    table.write(route.moves(), out);
    Unit unit = solved.unit();
    out.write("\n  total          " + unit.readable(solution.total()));
    out.write(optimalityCaveat(solution, unit.readable(solution.lowerBound())));
    out.write("\n  riding         " + unit.readable(solution.riding()));
    if (solved.timetable().allowsEmptyRuns()) {
      out.write("\n  empty runs     " + unit.readable(solution.emptyRunning()));
    }
    out.write("\n  least waiting  " + unit.readable(solution.leastWaiting()));
    out.write("\n  merges         " + describeMerges(solved, solution) + "\n");
  }

  @Override
  public void writeFleet(Case solved, Fleet fleet) throws IOException {
    writeHeading(solved);
    List<Rotation> rotations = fleet.rotations();
    MoveTable table = new MoveTable(solved);
    rotations.forEach(
        rotation -> rotation.blocks().forEach(block -> table.measure(BlockText.rows(block))));
    boolean once = solved.timetable().runsOnce();
    BlockStartCounter startPlaces = new BlockStartCounter();
    for (int rotation = 0; rotation < rotations.size(); rotation++) {
      String part =
          fleet.parts().size() == 1 ? "" : partName(rotations.get(rotation).part()) + ", ";
      for (Block block : rotations.get(rotation).blocks()) {
        String remark = once ? describeTimeOut(solved, block) : describeRotation(block, rotation);
        writeBlock(block, part + remark, table);
        startPlaces.add(block);
      }
    }
    if (once) {
      out.write("Where the blocks begin\n");
    } else {
      String time = Moment.of(solved, fleet.quietestTime()).inPeriod();
      out.write("At " + time + ", when the blocks begin\n");
    }
    for (BlockStartCounter.Place place : startPlaces.places(solved.names())) {
      String count = Long.toString(place.vehicles());
      String padding = " ".repeat(Math.max(0, 4 - count.length()));
      out.write("  " + padding + count + "  " + place.place() + "\n");
    }
    writeTotals(solved, fleet);
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
    writeFleet(solved, shifted.fleet());
    ShiftTableWriter tables = new ShiftTableWriter(solved, shifted, out);
    out.write("\n");
    tables.writeSummary("  ");
    tables.writeShiftedTours();
  }

  private void writeTotals(Case solved, Fleet fleet) throws IOException {
    Timetable timetable = solved.timetable();
    out.write("\n");
    writeTotal("fleet", Phrases.count(fleet.vehicles(), "vehicle"));
    writeParts(solved, fleet, "    ");
    writeTotal("most under way", Phrases.count(fleet.mostUnderWay(), "tour") + " at once");
    writeTotal("riding", TotalsText.time(solved, fleet.riding()));
    writeTotal("empty runs", TotalsText.time(solved, fleet.emptyRunning()));
    writeTotal("waiting", TotalsText.time(solved, fleet.waiting()));
    if (timetable.runsOnce()) {
      writeTotal("time out", TotalsText.time(solved, fleet.timeOut()));
    }
    if (timetable.hasFeedRoutes()) {
      writeTotal(
          "route changes",
          fleet.routeChanges() + (fleet.hasFewestRouteChanges() ? " (the fewest)" : ""));
    }
    if (timetable.objective().isHours()) {
      writeTotal("depot returns", Long.toString(fleet.depotReturns()));
      writeTotal("cost", TotalsText.time(solved, fleet.cost()) + " (the least)");
    }
    if (solved.names().published().isPresent()) {
      writeTotal("published", describePublished(solved.names().published().get()));
    }
  }

  private void writeTotal(String name, String value) throws IOException {
    out.write("  " + name + " ".repeat(TOTAL_NAME_WIDTH - name.length()) + value + "\n");
  }

  private static String describePublished(PublishedBlocks published) {
    String trips = Phrases.count(published.tripsWithoutBlock(), "trip");
    return Phrases.count(published.blocks(), "block")
        + (", at most " + published.mostAtOnce() + " out at once")
        + (published.tripsWithoutBlock() == 0 ? "" : "; not counting " + trips + " with no block");
  }

  private void writeHeading(Case solved) throws IOException {
    out.write((hasWrittenCase ? "\n" : "") + "Case #" + solved.number());
    if (!solved.names().dates().isEmpty()) {
      out.write(": " + DatesText.of(solved.names().dates()));
    }
    out.write("\n");
    hasWrittenCase = true;
  }

  private static String describeRotation(Block block, int rotation) {
    boolean repeats = block.nextVehicle() == block.vehicle();
    String next = repeats ? "repeats" : "then block " + (block.nextVehicle() + 1);
    return "rotation " + (rotation + 1) + ", " + next;
  }

  private static String describeTimeOut(Case solved, Block block) {
    List<String> ids = BlockText.keptIds(solved.names(), block);
    String kept = ids.isEmpty() ? "" : "block_id " + String.join(", ", ids) + "; ";
    return kept + "out for " + TotalsText.time(solved, block.timeOut());
  }

  private void writeBlock(Block block, String remark, MoveTable table) throws IOException {
    out.write("Block " + (block.vehicle() + 1) + " (" + remark + ")\n");
    if (block.moves().isEmpty()) {
      out.write("  no tour begins in this block\n");
    } else {
      table.write(BlockText.rows(block), out);
    }
    out.write("\n");
  }

  private static String describeMerges(Case solved, Solution solution) {
    if (solution.merges() == 0) {
      return "none";
    }
    StringJoiner camps = new StringJoiner(", ");
    for (int camp :
        Arrays.copyOf(solution.mergeCamps(), Math.min(solution.merges(), MAX_NAMED_MERGES))) {
      camps.add(Printable.of(solved.names().camp(camp)));
    }
    Unit unit = solved.unit();
    return unit.readable(solution.waiting() - solution.leastWaiting())
        + (" (" + solution.merges() + " x " + unit.readable(solved.timetable().period()))
        + (", at " + camps + (solution.merges() > MAX_NAMED_MERGES ? ", ...)" : ")"));
  }
}
