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

/**
 * Selects which blocks to show, since a page has room for only a limited number. The fleet's parts
 * take turns to add a block, so that a large part cannot crowd out the others.
 */
final class BlockSelector {
  private static final int MAX_BLOCKS = 300;

  private final Iterator<Rotation> rotations;
  private final List<BlockRow.SelectedBlock> selected = new ArrayList<>();
  private Iterator<Block> blocks = Collections.emptyIterator();
  private int rotationNumber; // the rotation that the iterator of blocks belongs to

  private BlockSelector(List<Rotation> rotations, int rotationsBefore) {
    this.rotations = rotations.iterator();
    rotationNumber = rotationsBefore;
  }

  /**
   * Returns, for each part of a fleet, the leading blocks that fit on the page.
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
            Math.min(block.moves().size(), MoveView.MAX_MOVES));
    selected.add(next);
    return next;
  }
}
