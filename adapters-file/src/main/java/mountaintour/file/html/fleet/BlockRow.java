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

/**
 * One vehicle's block, shown as a row of the fleet chart that expands into a table of moves. Blocks
 * and rotations are numbered from 1.
 *
 * @param beginsRotation whether this is the first block of its rotation
 * @param nextBlock the number of the block that the vehicle runs in the next day or week
 */
record BlockRow(
    long number,
    int rotation,
    boolean beginsRotation,
    long nextBlock,
    String hoursOut,
    String description,
    List<Bar> bars,
    List<MoveView> moves) {

  /**
   * A block that has been selected for display on the page.
   *
   * @param listedMoveCount how many of the block's moves are shown, counted from the first
   */
  record SelectedBlock(Block block, int rotation, boolean beginsRotation, int listedMoveCount) {
    /**
     * Returns the moves to draw as bars: any that are still under way from the previous day or
     * week, and then the block's own listed moves.
     */
    Stream<Move> drawnMoves() {
      return Stream.concat(
          block.unfinished().stream(), block.moves().stream().limit(listedMoveCount));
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
      return " · Leaves at %s and finishes at %s, after %s"
          .formatted(
              axis.clock(departure),
              axis.clock(departure + block.timeOut()),
              NumberFormats.hours(axis.solved().unit(), block.timeOut()));
    }

    private String description(List<MoveView> ownMoves) {
      String tours =
          Phrases.count(block.moves().stream().filter(Leg.class::isInstance).count(), "tour");
      if (ownMoves.size() < block.moves().size()) {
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
