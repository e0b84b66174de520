package mountaintour.domain;

import java.util.List;

/**
 * What one vehicle does in one period, from the fleet's quietest time to the next. Times count from
 * the beginning of the period in which the block begins. If the timetable {@linkplain
 * Timetable#runsOnce runs once}, a block is all that its vehicle does, with any runs from and to a
 * depot.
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

  /** From the departure of the first of its {@code moves} to the arrival of the last. */
  public long timeOut() {
    return moves.isEmpty() ? 0 : moves.get(moves.size() - 1).arrive() - moves.get(0).depart();
  }
}
