package mountaintour.file.html.fleet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import mountaintour.domain.Block;
import mountaintour.domain.Rotation;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.wording.BlockText;

/**
 * Selects which of a fleet's blocks to show, since the HTML page has room for only a limited
 * number. Blocks are taken from the fleet's parts in round-robin order, so that a large part cannot
 * crowd out the others.
 */
final class BlockSelector {
  private static final int MAX_BLOCKS = 300;

  private final Iterator<Rotation> rotations;
  private final List<BlockRow.SelectedBlock> selected = new ArrayList<>();
  private Iterator<Block> blocks = Collections.emptyIterator();
  private int rotationNumber; // the number of the rotation that 'blocks' iterates over

  private BlockSelector(List<Rotation> rotations, int rotationsBefore) {
    this.rotations = rotations.iterator();
    rotationNumber = rotationsBefore;
  }

  /**
   * Selects the blocks to show on the HTML page, and returns one list for each part of the fleet.
   * If the page has no room for all blocks, each list holds only the part's first blocks.
   *
   * @param parts the rotations of each part
   */
  static List<List<BlockRow.SelectedBlock>> select(List<List<Rotation>> parts) {
    List<BlockSelector> selectors = new ArrayList<>();
    int rotationsBefore = 0;
    for (List<Rotation> part : parts) {
      selectors.add(new BlockSelector(part, rotationsBefore));
      rotationsBefore += part.size();
    }
    Deque<BlockSelector> queue = new ArrayDeque<>(selectors);
    int moveCount = 0;
    for (int count = 0;
        count < MAX_BLOCKS && moveCount < MoveView.MAX_MOVES && !queue.isEmpty();
        count++) {
      BlockSelector part = queue.remove();
      moveCount += part.selectNext().listedMoveCount();
      if (part.blocks.hasNext() || part.rotations.hasNext()) {
        queue.add(part);
      }
    }
    return selectors.stream().map(selector -> selector.selected).toList();
  }

  private BlockRow.SelectedBlock selectNext() {
    boolean beginsRotation = !blocks.hasNext();
    if (beginsRotation) {
      blocks = rotations.next().blocks().iterator();
      rotationNumber++;
    }
    Block block = blocks.next();
    BlockRow.SelectedBlock next =
        new BlockRow.SelectedBlock(
            block,
            rotationNumber,
            beginsRotation,
            Math.min(BlockText.rows(block).size(), MoveView.MAX_MOVES));
    selected.add(next);
    return next;
  }
}
