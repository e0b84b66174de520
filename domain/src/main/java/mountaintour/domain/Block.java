package mountaintour.domain;

import java.util.List;

/**
 * The work of one vehicle during one period, which starts at the fleet's {@linkplain
 * Fleet#quietestTime quietest time}. Times count from the start of the period in which the block
 * begins. If the timetable {@linkplain Timetable#runsOnce runs once}, a block is everything that
 * its vehicle does, including any runs from and to a depot.
 *
 * @param vehicle the vehicle's number within the whole fleet, from 0
 * @param nextVehicle the number of the vehicle whose block this vehicle runs in the next period
 * @param camp the camp where the vehicle is when the block begins, or after the {@code unfinished}
 *     moves if there are any
 * @param unfinished the moves of earlier blocks that end after this block begins
 * @param moves the tours that leave during this block, each followed by its empty run if it has one
 */
public record Block(
    long vehicle, long nextVehicle, int camp, List<Move> unfinished, List<Move> moves) {
  /** Creates a block, with unmodifiable copies of the two lists. */
  public Block {
    unfinished = List.copyOf(unfinished);
    moves = List.copyOf(moves);
  }

  /**
   * Returns the time from the departure of this block's first move to the arrival of its last move,
   * or 0 if {@code moves} is empty.
   */
  public long timeOut() {
    return moves.isEmpty() ? 0 : moves.get(moves.size() - 1).arrive() - moves.get(0).depart();
  }
}
