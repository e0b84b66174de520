package mountaintour.domain;

import java.util.List;

/**
 * The work of one vehicle during one period, such as one day. All blocks of a fleet begin at the
 * same time of the period, {@link Fleet#quietestTime}, when the fewest tours are under way. Times
 * count from the start of the period: if a daily block begins at 03:00, its last tour may leave at
 * 25:10.
 *
 * <p>If the timetable {@linkplain Timetable#runsOnce runs once}, a block is everything that its
 * vehicle does, including any empty runs from and to a depot.
 *
 * @param vehicle the vehicle's number within the whole fleet, from 0. It also identifies the block.
 * @param nextVehicle the number of the block that the same vehicle runs in the next period
 * @param camp the camp where the vehicle begins this block. If the vehicle is still under way, it
 *     is the camp where the {@code unfinished} moves end.
 * @param unfinished the legs and empty runs of earlier blocks that have not yet arrived when this
 *     block begins
 * @param moves the legs that leave during this block, each followed by its empty run if it has one
 */
public record Block(
    long vehicle, long nextVehicle, int camp, List<Move> unfinished, List<Move> moves) {
  /** Creates a block, with unmodifiable copies of the two lists. */
  public Block {
    unfinished = List.copyOf(unfinished);
    moves = List.copyOf(moves);
  }

  /**
   * Returns how long the vehicle is out: the time from the first departure in {@code moves} to the
   * last arrival, without any time in a depot. The result is 0 if {@code moves} is empty.
   */
  public long timeOut() {
    long timeOut =
        moves.isEmpty() ? 0 : moves.get(moves.size() - 1).arrive() - moves.get(0).depart();
    for (int i = 1; i < moves.size(); i++) {
      timeOut -= moves.get(i).timeInDepotAfter(moves.get(i - 1));
    }
    return timeOut;
  }
}
