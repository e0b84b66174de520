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
        long arrive = Math.min(row.move().arrive() - axis.cut(), axis.period());
        if (depart < axis.period()) {
          bars.add(Bar.Content.of(row, legend).at(depart, arrive, axis.period()));
        }
      }
      List<ListedMove> own = drawn.subList(block.unfinished().size(), drawn.size());
      return new BlockRow(
          block.vehicle() + 1,
          rotation,
          beginsRotation,
          block.nextVehicle() + 1,
          summary(own),
          bars,
          own);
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
