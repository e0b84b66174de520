package mountaintour.file.html.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Block;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.html.common.Bar;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.wording.BlockText;
import mountaintour.file.wording.TotalsText;

/**
 * One vehicle's block, shown as a row of the fleet's chart on the HTML page. The reader can expand
 * the row to see a table of the block's legs and empty runs. Blocks and rotations are numbered from
 * 1.
 *
 * @param keptIds the input's own ids of the kept blocks that the vehicle runs, or an empty string
 * @param beginsRotation whether this is the first block of its rotation
 * @param nextBlock the number of the block that the same vehicle runs on the next day, or in the
 *     next week if the timetable is weekly
 */
record BlockRow(
    long number,
    String keptIds,
    int rotation,
    boolean beginsRotation,
    long nextBlock,
    String hoursOut,
    String description,
    List<Bar> bars,
    List<MoveView> moves) {

  /**
   * A block that has been selected for display on the HTML page.
   *
   * @param listedMoveCount how many of the block's legs and empty runs are shown. In a very long
   *     block, the later ones are left out.
   */
  record SelectedBlock(Block block, int rotation, boolean beginsRotation, int listedMoveCount) {
    /**
     * Returns the legs and empty runs to draw in this block's row of the chart. These are the first
     * {@code listedMoveCount} of the block's own. If the vehicle is still finishing a leg or empty
     * run from its previous block, such as an overnight tour, that comes first.
     */
    Stream<Move> drawnMoves() {
      return Stream.concat(
          block.unfinished().stream(), BlockText.rows(block).stream().limit(listedMoveCount));
    }

    BlockRow toRow(TimeAxis axis, Legend legend) {
      List<MoveView> drawn =
          drawnMoves().map(move -> MoveView.ofBlock(axis.solved(), move)).toList();
      List<Bar> bars = new ArrayList<>();
      for (MoveView view : drawn) {
        long depart = Math.max(0, view.move().depart() - axis.start());
        long arrive = Math.min(view.move().arrive() - axis.start(), axis.length());
        if (depart < axis.length()) {
          bars.add(Bar.Content.of(view, legend).toBar(depart, arrive, axis.length()));
        }
      }
      List<MoveView> ownMoves = drawn.subList(block.unfinished().size(), drawn.size());
      return new BlockRow(
          block.vehicle() + 1,
          String.join(", ", BlockText.keptIds(axis.solved().names(), block)),
          rotation,
          beginsRotation,
          block.nextVehicle() + 1,
          NumberFormats.decimalHours(axis.solved().unit(), block.timeOut()),
          description(ownMoves)
              + (axis.solved().timetable().runsOnce() ? describeTimeOut(axis) : ""),
          bars,
          ownMoves);
    }

    private String describeTimeOut(TimeAxis axis) {
      long departure = block.moves().get(0).depart() - axis.start();
      long arrival = block.moves().get(block.moves().size() - 1).arrive() - axis.start();
      return " · Leaves at %s and finishes at %s, after %s%s"
          .formatted(
              axis.clock(departure),
              axis.clock(arrival),
              TotalsText.hours(axis.solved().unit(), block.timeOut()),
              arrival - departure > block.timeOut() ? " out of the depot" : "");
    }

    private String description(List<MoveView> ownMoves) {
      String tours =
          Phrases.count(block.moves().stream().filter(Leg.class::isInstance).count(), "tour");
      if (ownMoves.size() < BlockText.rows(block).size()) {
        return tours + ", of which the later ones are left out for size";
      }
      if (ownMoves.isEmpty()) {
        return "no tour begins";
      }
      String lastCamp = ownMoves.get(ownMoves.size() - 1).text().to();
      return tours + ", from " + ownMoves.get(0).text().from() + " to " + lastCamp;
    }
  }

  boolean hasMoves() {
    return !moves.isEmpty();
  }
}
