package mountaintour.file.gtfs.copy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;

/**
 * The changes to make to the block_id column of trips.txt.
 *
 * @param isNew whether the file has no block_id column yet. A new column is added at the far right.
 * @param position the index of the column, from 0
 * @param cellsByLine the new text of each cell that changes, keyed by the line number of its row
 */
record BlockIdColumn(boolean isNew, int position, Map<Long, String> cellsByLine) {
  private static final String HEADING = "block_id";

  /**
   * Reads trips.txt and works out which block_id cells must change.
   *
   * @param file a reader of trips.txt that is positioned just after the header
   * @param blockIds the new block ids by trip id
   * @throws InputException if a row that must change has more cells than the header, so that it is
   *     unclear which cell holds the block_id
   */
  static BlockIdColumn plan(FeedFileReader file, Map<String, String> blockIds)
      throws IOException, InputException {
    Column trip = file.requiredColumn("trip_id");
    Column block = file.incidentalColumn(HEADING);
    boolean isNew = !block.isPresent();
    Map<Long, String> cellsByLine = new HashMap<>();
    if (isNew) {
      cellsByLine.put(file.line(), HEADING);
    }
    while (file.nextRow()) {
      String oldId = file.text(block);
      String newId = blockIds.getOrDefault(file.text(trip), oldId);
      if (isNew || !newId.equals(oldId)) {
        if (file.mayBeShifted(block) && !(oldId.isEmpty() && file.shiftedText(block).isEmpty())) {
          throw file.shiftedRowError();
        }
        cellsByLine.put(file.line(), newId);
      }
    }
    return new BlockIdColumn(isNew, isNew ? file.columnCount() : block.position(), cellsByLine);
  }
}
