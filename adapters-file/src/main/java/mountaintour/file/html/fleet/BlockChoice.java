package mountaintour.file.html.fleet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import mountaintour.domain.Block;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.ListedMove;

/**
 * Chooses the blocks that a page has room for. The parts take turns, so none crowds out another.
 */
final class BlockChoice {
  private static final int MAX_BLOCKS = 300;

  private final Iterator<Rotation> rotations;
  private final List<BlockRow.Chosen> chosen = new ArrayList<>();
  private Iterator<Block> blocks = Collections.emptyIterator();
  private int rotation; // the number of the one that those blocks are of

  private BlockChoice(List<Rotation> rotations, int rotationsBefore) {
    this.rotations = rotations.iterator();
    rotation = rotationsBefore;
  }

  /** The first blocks of each part, given the rotations of each. */
  static List<List<BlockRow.Chosen>> of(List<List<Rotation>> parts) {
    List<BlockChoice> choices = new ArrayList<>();
    int rotationsBefore = 0;
    for (List<Rotation> part : parts) {
      choices.add(new BlockChoice(part, rotationsBefore));
      rotationsBefore += part.size();
    }
    Deque<BlockChoice> turns = new ArrayDeque<>(choices);
    int moves = 0;
    for (int count = 0;
        count < MAX_BLOCKS && moves < ListedMove.MOST && !turns.isEmpty();
        count++) {
      BlockChoice part = turns.remove();
      moves += part.takeNext().listed();
      if (part.blocks.hasNext() || part.rotations.hasNext()) {
        turns.add(part);
      }
    }
    return choices.stream().map(choice -> choice.chosen).toList();
  }

  private BlockRow.Chosen takeNext() {
    boolean beginsRotation = !blocks.hasNext();
    if (beginsRotation) {
      blocks = rotations.next().blocks().iterator();
      rotation++;
    }
    Block block = blocks.next();
    BlockRow.Chosen next =
        new BlockRow.Chosen(
            block, rotation, beginsRotation, Math.min(block.moves().size(), ListedMove.MOST));
    chosen.add(next);
    return next;
  }
}
