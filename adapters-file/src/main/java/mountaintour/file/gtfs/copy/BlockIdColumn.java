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
 * @param isNew whether the file lacks the column, which is then added after the last column
 * @param position the index of the column, from 0
 * @param cellsByLine the text to write in the column, by the line on which each row begins. Rows
 *     that stay unchanged are absent.
 */
record BlockIdColumn(boolean isNew, int position, Map<Long, String> cellsByLine) {
  private static final String HEADING = "block_id";

  /**
   * Reads trips.txt and works out which of its cells must change.
   *
   * @param file trips.txt, of which only the header has been read
   * @param blockIds the new block ids by trip id
   * @throws InputException if a row to change has extra cells, so that its block_id cell may really
   *     belong to another column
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
