package mountaintour.file.html.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Block;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.html.common.Bar;
import mountaintour.file.html.common.Figures;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.ListedMove;

/**
 * One vehicle's block, as a row of the chart that opens into a table. Numbers count from 1.
 *
 * @param beginsRotation whether the row before it belongs to another rotation
 */
record BlockRow(
    long number,
    int rotation,
    boolean beginsRotation,
    long next,
    String hoursOut,
    String summary,
    List<Bar> bars,
    List<ListedMove> moves) {

  /** A block that is to be shown, with the first {@code listed} of its moves. */
  record Chosen(Block block, int rotation, boolean beginsRotation, int listed) {
    /** The moves that have a bar, which include those still under way from the period before. */
    Stream<Move> drawn() {
      return Stream.concat(block.unfinished().stream(), block.moves().stream().limit(listed));
    }

    BlockRow row(Axis axis, Legend legend) {
      List<ListedMove> drawn =
          drawn().map(move -> ListedMove.ofBlock(axis.solved(), move)).toList();
      List<Bar> bars = new ArrayList<>();
      for (ListedMove row : drawn) {
        long depart = Math.max(0, row.move().depart() - axis.cut());
        long arrive = Math.min(row.move().arrive() - axis.cut(), axis.length());
        if (depart < axis.length()) {
          bars.add(Bar.Content.of(row, legend).at(depart, arrive, axis.length()));
        }
      }
      List<ListedMove> own = drawn.subList(block.unfinished().size(), drawn.size());
      return new BlockRow(
          block.vehicle() + 1,
          rotation,
          beginsRotation,
          block.nextVehicle() + 1,
          Figures.decimalHours(axis.solved().unit(), block.timeOut()),
          summary(own) + (axis.solved().timetable().runsOnce() ? whenOut(axis) : ""),
          bars,
          own);
    }

    private String whenOut(Axis axis) {
      long leaves = block.moves().get(0).depart() - axis.cut();
      return " · Leaves at %s and finishes at %s, after %s"
          .formatted(
              axis.clock(leaves),
              axis.clock(leaves + block.timeOut()),
              Figures.hours(axis.solved().unit(), block.timeOut()));
    }

    private String summary(List<ListedMove> own) {
      String tours =
          Phrases.count(block.moves().stream().filter(Leg.class::isInstance).count(), "tour");
      if (own.size() < block.moves().size()) {
        return tours + ", of which the later ones are left out for size";
      }
      return own.isEmpty()
          ? "no tour begins"
          : tours
              + ", from "
              + own.get(0).text().from()
              + " to "
              + own.get(own.size() - 1).text().to();
    }
  }

  boolean hasMoves() {
    return !moves.isEmpty();
  }
}
