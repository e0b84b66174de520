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
 * One vehicle's block, as a row of the chart that opens into a table. Numbers count from 1.
 *
 * @param beginsRotation whether the row before it belongs to another rotation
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

  /** A block that is to be shown, with the first {@code listedMoveCount} of its moves. */
  record SelectedBlock(Block block, int rotation, boolean beginsRotation, int listedMoveCount) {
    /** The moves that have a bar, which include those still under way from the period before. */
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
