package mountaintour.domain;

import java.util.List;

/**
 * What one vehicle does in one period, from the fleet's quietest time to the next. Times count from
 * the beginning of the period in which the block begins.
 *
 * @param vehicle from 0, through the whole fleet
 * @param nextVehicle the one whose block this vehicle takes over in the next period
 * @param camp where the vehicle stands as the block begins, or will once {@code unfinished} is done
 * @param unfinished moves of earlier blocks that end after this one begins
 * @param moves the tours that leave in this period, each with the empty run after it
 */
public record Block(
    long vehicle, long nextVehicle, int camp, List<Move> unfinished, List<Move> moves) {
  public Block {
    unfinished = List.copyOf(unfinished);
    moves = List.copyOf(moves);
  }
}
